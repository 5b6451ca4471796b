/** @internal A place in a Line. */
export interface Spot<A> {
  readonly value: A;
  before: Spot<A> | undefined;
  after: Spot<A> | undefined;
}

/** @internal A queue that can be left from the middle, in constant time. */
export class Line<A> {
  size = 0;
  #first: Spot<A> | undefined;
  #last: Spot<A> | undefined;

  get first(): A | undefined {
    return this.#first?.value;
  }

  get last(): A | undefined {
    return this.#last?.value;
  }

  join(value: A): Spot<A> {
    const spot: Spot<A> = { value, before: this.#last, after: undefined };
    if (this.#last) this.#last.after = spot;
    else this.#first = spot;
    this.#last = spot;
    this.size++;
    return spot;
  }

  shift(): A | undefined {
    const first = this.#first;
    if (first) this.leave(first);
    return first?.value;
  }

  leave(spot: Spot<A>): void {
    const { before, after } = spot;
    // A spot that has grown old would keep every later one from being collected young.
    spot.before = undefined;
    spot.after = undefined;
    if (before) before.after = after;
    else this.#first = after;
    if (after) after.before = before;
    else this.#last = before;
    this.size--;
  }
}
