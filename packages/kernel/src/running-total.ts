import { combineAll, type Monoid } from "./monoid.js";

/** How many values wait before they are combined into one. */
const BATCH = 1024;

/**
 * Combines values in order as they come, and holds little more than their total.
 *
 * @example
 * const text = new RunningTotal(stringMonoid);
 * text.add("a");
 * text.add("b");
 * text.total(); // => "ab"
 */
export class RunningTotal<A> {
  readonly #monoid: Monoid<A>;
  readonly #batches: A[] = [];
  #batch: A[] = [];

  constructor(monoid: Monoid<A>) {
    this.#monoid = monoid;
  }

  add(value: A): void {
    if (this.#batch.push(value) < BATCH) return;
    const combined = combineAll(this.#monoid, this.#batch);
    // A total that is cheap to add to starts the next batch, so that floating-point sums keep their order.
    this.#batch = this.#monoid.constantTime ? [combined] : [];
    if (!this.#monoid.constantTime) this.#batches.push(combined);
  }

  total(): A {
    return combineAll(this.#monoid, [...this.#batches, ...this.#batch]);
  }
}
