import { type Entry, Heap } from "./heap.js";
import { clock, LATER, NOW } from "./time.js";

/** @internal What waits in a Queue. */
export interface Waiter {
  /** Those that asked earlier have a lower one. */
  readonly order: number;
}

/** @internal A waiter's place in one Queue. */
export interface Place<W extends Waiter> {
  readonly queue: Queue<W>;
  readonly entry: Entry<W>;
}

/** @internal All of a gate's queues, so that it finds the next waiter worth asking about without looking at the rest. */
export class Agenda<W extends Waiter> {
  /** The queues whose first waiter may have become able to start, by that waiter's order. */
  readonly open: Heap<Queue<W>> = new Heap();
  /** The queues that are closed until a known time, by that time. */
  readonly timed: Heap<Queue<W>> = new Heap();

  get next(): W | undefined {
    return this.open.first?.value.first;
  }

  get nextOpening(): number {
    return this.timed.first?.rank ?? LATER;
  }

  openDue(): void {
    while (this.timed.first && this.timed.first.rank <= clock()) this.timed.first.value.open();
  }
}

/** @internal The waiters that one rule holds back. It is closed while the rule is known to refuse the first of them. */
export class Queue<W extends Waiter> {
  readonly #agenda: Agenda<W>;
  readonly #waiters = new Heap<W>();
  #list: Heap<Queue<W>> | undefined;
  #listing: Entry<Queue<W>> | undefined;

  constructor(agenda: Agenda<W>) {
    this.#agenda = agenda;
  }

  get first(): W | undefined {
    return this.#waiters.first?.value;
  }

  /** Adds a waiter that may not start before `time`. */
  join(waiter: W, time: number): Place<W> {
    const entry = this.#waiters.add(waiter, waiter.order);
    if (entry.at === 0) this.#closeUntil(time);
    return { queue: this, entry };
  }

  leave(entry: Entry<W>): void {
    const wasFirst = entry.at === 0;
    this.#waiters.remove(entry);
    if (wasFirst) this.#closeUntil(NOW);
  }

  /** Says that the rule's answer may have changed. */
  open(): void {
    if (this.#waiters.first && this.#list !== this.#agenda.open) this.#closeUntil(NOW);
  }

  #closeUntil(time: number): void {
    this.#list?.remove(this.#listing as Entry<Queue<W>>);
    const { first } = this;
    this.#list = !first || time === LATER ? undefined : time === NOW ? this.#agenda.open : this.#agenda.timed;
    this.#listing = first && this.#list?.add(this, time === NOW ? first.order : time);
  }
}
