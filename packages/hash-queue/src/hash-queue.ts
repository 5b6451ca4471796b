import type { Contents, Visit } from "@wend/core";
import { AbsentError, DuplicateKeyError, type Equality, none, type Option, sameValue, some } from "@wend/kernel";
import {
  checkCount,
  checkEntry,
  checkIterable,
  describeValue,
  MutableStructure,
  orThrow,
  readArray,
} from "@wend/kernel/internal";
import { ENDS, Ring } from "./ring.js";

const EMPTY = "The HashQueue is empty";
const MISSING = "The HashQueue has no key";

function valueIn<V>(ring: Ring<unknown, V>, slot: number): Option<V> {
  return slot ? some(ring.values[slot] as V) : none;
}

function entryIn<K, V>(ring: Ring<K, V>, slot: number): Option<[key: K, value: V]> {
  return slot ? some<[K, V]>([ring.keys[slot] as K, ring.values[slot] as V]) : none;
}

/**
 * A queue whose values can also be reached by key, which makes it an LRU cache or a list of jobs. Keys compare as a
 * Map's do, and every step takes constant time on average. Search, fold, map and filter it through {@link hashQueues}.
 *
 * @example
 * const recent = HashQueue.from([["a", 1], ["b", 2]]);
 * recent.lookupAndMoveToBack("a"); // => some(1)
 * recent.dequeueFront(); // => some(2)
 */
export class HashQueue<K, V> extends MutableStructure<[key: K, value: V]> {
  #ring: Ring<K, V> = new Ring();

  /** Makes a queue of `[key, value]` pairs, front first. A repeated key is a DuplicateKeyError. */
  constructor(entries: Iterable<readonly [K, V]> = []) {
    super();
    for (const entry of checkIterable(entries)) this.enqueueBackOrThrow(checkEntry(entry, [this.size])[0], entry[1]);
  }

  /** Makes a queue of `[key, value]` pairs, front first. A repeated key is a DuplicateKeyError. */
  static from<K, V>(entries: Iterable<readonly [K, V]>): HashQueue<K, V> {
    return new HashQueue(checkIterable(entries));
  }

  /** Reads the form that {@link toJSON} gives. `read` can check or convert each entry. */
  static fromJSON<K = unknown, V = unknown>(
    json: unknown,
    read: (key: unknown, value: unknown) => readonly [K, V] = (key, value) => [key as K, value as V],
  ): HashQueue<K, V> {
    const queue = new HashQueue<K, V>();
    readArray(json, (entry) =>
      queue.enqueueBackOrThrow(...(checkEntry(read(...checkEntry(entry))) as readonly [K, V])),
    );
    return queue;
  }

  get size(): number {
    return this.#ring.slots.size;
  }

  get [Symbol.toStringTag](): "HashQueue" {
    return "HashQueue";
  }

  #slotOf(key: K): number {
    return this.#ring.slots.get(key) ?? ENDS;
  }

  #front(): number {
    return this.#ring.next(ENDS);
  }

  #back(): number {
    return this.#ring.previous(ENDS);
  }

  #add(key: K, value: V, before: number): boolean {
    this["~allowChange"]();
    if (this.has(key)) return false;
    this.#ring.insert(key, value, before);
    this.changed();
    return true;
  }

  /** Removes the entry in a slot, if there is one, and gives what `read` made of it beforehand. */
  #take<R>(slot: number, read: (ring: Ring<K, V>, slot: number) => R): R {
    this["~allowChange"]();
    const taken = read(this.#ring, slot);
    if (!slot) return taken;
    this.#ring = this.#ring.remove(slot);
    this.changed();
    return taken;
  }

  #move(key: K, before: number): Option<V> {
    this["~allowChange"]();
    const slot = this.#slotOf(key);
    if (slot && slot !== before && this.#ring.next(slot) !== before) {
      this.#ring.move(slot, before);
      this.changed();
    }
    return valueIn(this.#ring, slot);
  }

  /** Tells whether a key is there. */
  has(key: K): boolean {
    return this.#ring.slots.has(key);
  }

  /** A key's value. The order is left alone. */
  lookup(key: K): Option<V> {
    return valueIn(this.#ring, this.#slotOf(key));
  }

  /** {@link lookup}, but it throws an AbsentError if the key is not there. */
  lookupOrThrow(key: K): V {
    return orThrow(this.lookup(key), MISSING, key);
  }

  /** A key's value, which moves to the back. */
  lookupAndMoveToBack(key: K): Option<V> {
    return this.#move(key, ENDS);
  }

  /** {@link lookupAndMoveToBack}, but it throws an AbsentError if the key is not there. */
  lookupAndMoveToBackOrThrow(key: K): V {
    return orThrow(this.lookupAndMoveToBack(key), MISSING, key);
  }

  /** A key's value, which moves to the front. */
  lookupAndMoveToFront(key: K): Option<V> {
    return this.#move(key, this.#front());
  }

  /** {@link lookupAndMoveToFront}, but it throws an AbsentError if the key is not there. */
  lookupAndMoveToFrontOrThrow(key: K): V {
    return orThrow(this.lookupAndMoveToFront(key), MISSING, key);
  }

  /** Removes and gives a key's value. */
  lookupAndRemove(key: K): Option<V> {
    return this.#take(this.#slotOf(key), valueIn);
  }

  /** {@link lookupAndRemove}, but it throws an AbsentError if the key is not there. */
  lookupAndRemoveOrThrow(key: K): V {
    return orThrow(this.lookupAndRemove(key), MISSING, key);
  }

  /** Adds an entry at the back. If the key is already there, it gives `false` and changes nothing. */
  enqueueBack(key: K, value: V): boolean {
    return this.#add(key, value, ENDS);
  }

  /** {@link enqueueBack}, but it throws a DuplicateKeyError if the key is already there. */
  enqueueBackOrThrow(key: K, value: V): void {
    if (!this.enqueueBack(key, value)) throw new DuplicateKeyError(key);
  }

  /** Replaces a key's value where it stands, or adds the entry at the back. */
  replaceOrEnqueueBack(key: K, value: V): void {
    if (!this.replace(key, value)) this.enqueueBack(key, value);
  }

  /** Adds an entry at the front. If the key is already there, it gives `false` and changes nothing. */
  enqueueFront(key: K, value: V): boolean {
    return this.#add(key, value, this.#front());
  }

  /** {@link enqueueFront}, but it throws a DuplicateKeyError if the key is already there. */
  enqueueFrontOrThrow(key: K, value: V): void {
    if (!this.enqueueFront(key, value)) throw new DuplicateKeyError(key);
  }

  /** Replaces a key's value where it stands, or adds the entry at the front. */
  replaceOrEnqueueFront(key: K, value: V): void {
    if (!this.replace(key, value)) this.enqueueFront(key, value);
  }

  /** The value at the front. */
  first(): Option<V> {
    return valueIn(this.#ring, this.#front());
  }

  /** {@link first}, but it throws an AbsentError if the queue is empty. */
  firstOrThrow(): V {
    return orThrow(this.first(), EMPTY);
  }

  /** The key and value at the front. */
  firstEntry(): Option<[key: K, value: V]> {
    return entryIn(this.#ring, this.#front());
  }

  /** {@link firstEntry}, but it throws an AbsentError if the queue is empty. */
  firstEntryOrThrow(): [key: K, value: V] {
    return orThrow(this.firstEntry(), EMPTY);
  }

  /** The value at the back. */
  last(): Option<V> {
    return valueIn(this.#ring, this.#back());
  }

  /** {@link last}, but it throws an AbsentError if the queue is empty. */
  lastOrThrow(): V {
    return orThrow(this.last(), EMPTY);
  }

  /** The key and value at the back. */
  lastEntry(): Option<[key: K, value: V]> {
    return entryIn(this.#ring, this.#back());
  }

  /** {@link lastEntry}, but it throws an AbsentError if the queue is empty. */
  lastEntryOrThrow(): [key: K, value: V] {
    return orThrow(this.lastEntry(), EMPTY);
  }

  /** Removes and gives the value at the front. */
  dequeueFront(): Option<V> {
    return this.#take(this.#front(), valueIn);
  }

  /** {@link dequeueFront}, but it throws an AbsentError if the queue is empty. */
  dequeueFrontOrThrow(): V {
    return orThrow(this.dequeueFront(), EMPTY);
  }

  /** Removes and gives the key and value at the front. */
  dequeueFrontEntry(): Option<[key: K, value: V]> {
    return this.#take(this.#front(), entryIn);
  }

  /** {@link dequeueFrontEntry}, but it throws an AbsentError if the queue is empty. */
  dequeueFrontEntryOrThrow(): [key: K, value: V] {
    return orThrow(this.dequeueFrontEntry(), EMPTY);
  }

  /** Removes `count` entries from the front, or all of them if there are fewer. */
  dropFront(count: number = 1): void {
    this.#drop(count, () => this.dequeueFront());
  }

  /** Removes and gives the value at the back. */
  dequeueBack(): Option<V> {
    return this.#take(this.#back(), valueIn);
  }

  /** {@link dequeueBack}, but it throws an AbsentError if the queue is empty. */
  dequeueBackOrThrow(): V {
    return orThrow(this.dequeueBack(), EMPTY);
  }

  /** Removes and gives the key and value at the back. */
  dequeueBackEntry(): Option<[key: K, value: V]> {
    return this.#take(this.#back(), entryIn);
  }

  /** {@link dequeueBackEntry}, but it throws an AbsentError if the queue is empty. */
  dequeueBackEntryOrThrow(): [key: K, value: V] {
    return orThrow(this.dequeueBackEntry(), EMPTY);
  }

  /** Removes `count` entries from the back, or all of them if there are fewer. */
  dropBack(count: number = 1): void {
    this.#drop(count, () => this.dequeueBack());
  }

  #drop(count: number, dropOne: () => void): void {
    this["~allowChange"]();
    if (count === Infinity || checkCount(count, "count") >= this.size) this.clear();
    else for (let i = 0; i < count; i++) dropOne();
  }

  /** Dequeues from the front until the queue is empty. Each entry is removed before `f` gets it, so `f` may add more. */
  dequeueAll(f: (value: V, key: K) => void): void {
    for (let next = this.dequeueFrontEntry(); next.some; next = this.dequeueFrontEntry())
      f(next.value[1], next.value[0]);
  }

  /** Removes a key, and tells whether it was there. */
  remove(key: K): boolean {
    return this.lookupAndRemove(key).some;
  }

  /** {@link remove}, but it throws an AbsentError if the key is not there. */
  removeOrThrow(key: K): void {
    this.lookupAndRemoveOrThrow(key);
  }

  /** Replaces a key's value where it stands. If the key is not there, it gives `false` and changes nothing. */
  replace(key: K, value: V): boolean {
    this["~allowChange"]();
    const slot = this.#slotOf(key);
    if (!slot) return false;
    this.#ring.values[slot] = value;
    this.changed();
    return true;
  }

  /** {@link replace}, but it throws an AbsentError if the key is not there. */
  replaceOrThrow(key: K, value: V): void {
    if (!this.replace(key, value)) throw new AbsentError(`${MISSING} ${describeValue(key)}`);
  }

  /** Removes every entry. */
  clear(): void {
    this["~allowChange"]();
    if (this.size === 0) return;
    this.#ring = new Ring();
    this.changed();
  }

  /** A new queue with the same entries. */
  copy(): HashQueue<K, V> {
    return new HashQueue(this);
  }

  /** Tells whether another queue has the same keys in the same order, with equal values. */
  equals(other: HashQueue<K, V>, equal: Equality<V> = sameValue): boolean {
    return this.sameItems(other, (a, b) => sameValue(a[0], b[0]) && equal(a[1], b[1]));
  }

  #iterate<R>(read: (key: K, value: V) => R): IterableIterator<R> {
    const ring = this.#ring;
    let slot = ENDS;
    return this.watch<R>(() => {
      slot = ring.next(slot);
      return slot
        ? { done: false, value: read(ring.keys[slot] as K, ring.values[slot] as V) }
        : { done: true, value: undefined };
    });
  }

  /** The entries, front first. Every iterator throws a MutationError at its next step after a change. */
  [Symbol.iterator](): IterableIterator<[key: K, value: V]> {
    return this.#iterate((key, value) => [key, value]);
  }

  /** The keys, front first. */
  keys(): IterableIterator<K> {
    return this.#iterate((key) => key);
  }

  /** The values, front first. */
  values(): IterableIterator<V> {
    return this.#iterate((_, value) => value);
  }

  /** The entries as an array of `[key, value]`, front first. */
  toJSON(): [key: K, value: V][] {
    return [...this];
  }

  checkInvariant(): void {
    this.#ring.check((holds, rule) => this.ensure(holds, rule));
  }

  "~walk"(visit: Visit): void {
    this["~hold"](() => {
      const ring = this.#ring;
      for (let slot = ring.next(ENDS); slot; slot = ring.next(slot))
        if (visit(ring.values[slot], ring.keys[slot])) return;
    });
  }

  "~open"(): Contents {
    const keys = [...this.keys()];
    return {
      elements: [...this.values()],
      keys,
      rebuild: (values, positions) => new HashQueue(values.map((value, i) => [keys[positions?.[i] ?? i], value])),
    };
  }
}
