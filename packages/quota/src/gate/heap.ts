/** @internal A value's place in a Heap. */
export interface Entry<A> {
  readonly value: A;
  readonly rank: number;
  at: number;
}

/** @internal A queue that gives the value of the lowest rank first, and can be left from the middle. */
export class Heap<A> {
  first: Entry<A> | undefined;
  readonly #entries: Entry<A>[] = [];

  add(value: A, rank: number): Entry<A> {
    const entry: Entry<A> = { value, rank, at: this.#entries.length };
    this.#settle(entry, entry.at);
    return entry;
  }

  remove(entry: Entry<A>): void {
    const last = this.#entries.pop() as Entry<A>;
    if (last !== entry) this.#settle(last, entry.at);
    else if (entry.at === 0) this.first = undefined;
  }

  /** Puts an entry into the gap at `from`, or as far above or below that as its rank requires. */
  #settle(entry: Entry<A>, from: number): void {
    let at = from;
    for (let other = this.#misplacedBy(entry, at); other; other = this.#misplacedBy(entry, at)) {
      const gap = other.at;
      this.#put(other, at);
      at = gap;
    }
    this.#put(entry, at);
  }

  /** The neighbour of the gap at `at` that must move into it before `entry` can. */
  #misplacedBy({ rank }: Entry<A>, at: number): Entry<A> | undefined {
    const entries = this.#entries;
    const parent = at ? entries[(at - 1) >> 1] : undefined;
    if (parent && parent.rank > rank) return parent;
    const left = entries[2 * at + 1];
    const right = entries[2 * at + 2];
    const child = left && right && right.rank < left.rank ? right : left;
    return child && child.rank < rank ? child : undefined;
  }

  #put(entry: Entry<A>, at: number): void {
    this.#entries[at] = entry;
    entry.at = at;
    if (at === 0) this.first = entry;
  }
}
