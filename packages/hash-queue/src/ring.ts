/** @internal The slot that stands for both ends of the ring, and so for "no entry". */
export const ENDS = 0;

const SMALLEST = 8;

/**
 * @internal A circular, doubly linked list of entries, found by key. Its links are slot numbers in one typed array:
 * with an object for each entry, a large cache spends most of its time waiting for memory.
 */
export class Ring<K, V> {
  readonly slots: Map<K, number> = new Map();
  keys: K[] = [undefined as K];
  values: V[] = [undefined as V];
  /** For each slot, the next one and the previous one. The free slots form a chain through their `next`. */
  #links: Int32Array = new Int32Array(2 * SMALLEST);
  #free: number = ENDS;

  next(slot: number): number {
    return this.#links[2 * slot] as number;
  }

  previous(slot: number): number {
    return this.#links[2 * slot + 1] as number;
  }

  #join(first: number, second: number): void {
    this.#links[2 * first] = second;
    this.#links[2 * second + 1] = first;
  }

  #link(slot: number, before: number): void {
    this.#join(this.previous(before), slot);
    this.#join(slot, before);
  }

  #unlink(slot: number): void {
    this.#join(this.previous(slot), this.next(slot));
  }

  /** Adds an entry, whose key must be new, before a slot. */
  insert(key: K, value: V, before: number): void {
    const slot = this.#free || this.keys.length;
    // First, because a Map that is full throws.
    this.slots.set(key, slot);
    if (this.#free) this.#free = this.next(slot);
    else if (2 * slot === this.#links.length) {
      const longer = new Int32Array(4 * slot);
      longer.set(this.#links);
      this.#links = longer;
    }
    // A Map stores -0 as 0.
    this.keys[slot] = key === 0 ? (0 as K) : key;
    this.values[slot] = value;
    this.#link(slot, before);
  }

  move(slot: number, before: number): void {
    this.#unlink(slot);
    this.#link(slot, before);
  }

  /** Removes an entry, and gives the ring to use from now on: a smaller one, once three quarters of this are free. */
  remove(slot: number): Ring<K, V> {
    this.slots.delete(this.keys[slot] as K);
    this.#unlink(slot);
    this.keys[slot] = undefined as K;
    this.values[slot] = undefined as V;
    this.#links[2 * slot] = this.#free;
    this.#free = slot;
    if (this.keys.length <= SMALLEST || 4 * this.slots.size >= this.keys.length) return this;
    const smaller = new Ring<K, V>();
    for (let at = this.next(ENDS); at; at = this.next(at))
      smaller.insert(this.keys[at] as K, this.values[at] as V, ENDS);
    return smaller;
  }

  check(ensure: (holds: boolean, rule: string) => void): void {
    let used = 0;
    for (let slot = this.next(ENDS); slot; slot = this.next(slot)) {
      ensure(
        ++used <= this.slots.size && this.slots.get(this.keys[slot] as K) === slot,
        "each entry to be found by its key",
      );
      ensure(
        this.next(this.previous(slot)) === slot && this.previous(this.next(slot)) === slot,
        "links that point both ways",
      );
    }
    ensure(used === this.slots.size, "an entry for each key");
    for (let slot = this.#free; slot; slot = this.next(slot)) {
      ensure(
        ++used < this.keys.length && this.keys[slot] === undefined && this.values[slot] === undefined,
        "removed entries to be released",
      );
    }
    ensure(
      used + 1 === this.keys.length && this.keys.length <= Math.max(SMALLEST, 4 * this.slots.size),
      "memory to follow the size",
    );
  }
}
