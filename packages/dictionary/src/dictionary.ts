import type { Contents, Visit } from "@wend/core";
import {
  DuplicateKeyError,
  type Equality,
  err,
  MismatchError,
  none,
  type Option,
  type Ordering,
  ok,
  type Result,
  sameValue,
  some,
} from "@wend/kernel";
import {
  checkEntry,
  checkIterable,
  checkKind,
  compareWith,
  orThrow,
  readArray,
  Structure,
} from "@wend/kernel/internal";
import { align, type Sides } from "./align.js";
import { removeFrom, setIn } from "./edit.js";
import { checkAnswer, mergeTrees, uniteTrees } from "./merge.js";
import { buildTree, type Compare, checkTree, firstUnordered, listTree, type Node, walkTree } from "./node.js";
import { Cursor, lookUp, rankIn } from "./seek.js";

/** Which keys {@link Dictionary.range} gives. A bound need not be a key, and every bound that is given applies. */
export interface KeyRange<K> {
  readonly atLeast?: K;
  readonly above?: K;
  readonly atMost?: K;
  readonly below?: K;
  /** Goes from the greatest key down. */
  readonly descending?: boolean;
}

/** One key under which two Dictionaries differ. With the side `"both"`, their values are not equal. */
export type Difference<K, V> = Sides<V, V> & { readonly key: K };

const EMPTY = "The Dictionary is empty";

function entry<K, V>(key: unknown, value: unknown): [key: K, value: V] {
  return [key as K, value as V];
}

function checkList<A>(list: readonly A[], key: unknown): readonly A[] {
  if (Array.isArray(list)) return list;
  throw new MismatchError("an array", list, [key]);
}

/**
 * A persistent map, sorted by a comparator. Each change gives a new Dictionary in logarithmic time, and shares most of
 * its memory with the old one. Search, fold, map and filter it through {@link dictionaries}.
 *
 * @example
 * const prices = Dictionary.empty<string, number>(naturalOrdering).set("tea", 3);
 * prices.set("coffee", 4).minEntry(); // => some(["coffee", 4])
 * prices.get("coffee"); // => none
 */
export class Dictionary<K, V> extends Structure<[key: K, value: V]> {
  readonly #compare: Compare;
  readonly #root: Node;

  private constructor(compare: Compare, root: Node) {
    super();
    this.#compare = compare;
    this.#root = root;
  }

  /** Makes a Dictionary with no entries. A comparator that gives `NaN` or no number is an error when it does so. */
  static empty<K, V>(compare: Ordering<K>): Dictionary<K, V> {
    if (typeof compare !== "function") throw new MismatchError("a comparator", compare);
    return new Dictionary(compare as Compare, buildTree([], []));
  }

  /** Makes a Dictionary of `[key, value]` pairs in any order. As in a Map, a repeated key takes its last value. */
  static from<K, V>(compare: Ordering<K>, entries: Iterable<readonly [K, V]>): Dictionary<K, V> {
    const empty = Dictionary.empty<K, V>(compare);
    const sorted = Array.from(checkIterable(entries), (pair, i) => checkEntry(pair, [i])).sort((a, b) =>
      compareWith(compare, a[0], b[0]),
    );
    const keys: K[] = [];
    const values: V[] = [];
    for (const [key, value] of sorted) {
      // The first key meets itself, so that even a lone one has passed the comparator.
      if (compareWith(compare, keys.length ? (keys.at(-1) as K) : key, key) !== 0 || !keys.length) keys.push(key);
      values[keys.length - 1] = value;
    }
    return empty.#with(buildTree(keys, values));
  }

  /** Reads the form that {@link toJSON} gives, in any order. `read` can check or convert each entry. */
  static fromJSON<K, V = unknown>(
    compare: Ordering<K>,
    json: unknown,
    read: (key: unknown, value: unknown) => readonly [K, V] = entry,
  ): Dictionary<K, V> {
    let dictionary = Dictionary.empty<K, V>(compare);
    readArray(json, (pair) => {
      const [key, value] = checkEntry(read(...checkEntry(pair)));
      dictionary = dictionary.addOrThrow(key, value);
    });
    return dictionary;
  }

  #with<B = V>(root: Node): Dictionary<K, B> {
    return root === this.#root ? (this as unknown as Dictionary<K, B>) : new Dictionary(this.#compare, root);
  }

  /** Another Dictionary's tree, which must be in this one's order. */
  #rootOf(other: Dictionary<K, unknown>): Node {
    const root = checkKind(other, "Dictionary")["~root"]() as Node;
    if (other.compare === this.#compare) return root;
    const { keys } = listTree(root);
    const bad = firstUnordered(keys, this.#compare);
    if (bad >= 0) throw new MismatchError("a Dictionary whose keys ascend by the same comparator", keys[bad], [bad]);
    return root;
  }

  get size(): number {
    return this.#root.size;
  }

  /** The comparator. */
  get compare(): Ordering<K> {
    return this.#compare;
  }

  get [Symbol.toStringTag](): "Dictionary" {
    return "Dictionary";
  }

  /** A key's value. */
  get(key: K): Option<V> {
    return lookUp(this.#root, key, this.#compare) as Option<V>;
  }

  /** {@link get}, but it throws an AbsentError if the key is not there. */
  getOrThrow(key: K): V {
    return orThrow(this.get(key), "The Dictionary has no key", key);
  }

  /** Tells whether a key is there. */
  has(key: K): boolean {
    return this.get(key).some;
  }

  /** The Dictionary with a key set. A key that is already there stays, and takes the new value. */
  set(key: K, value: V): Dictionary<K, V> {
    // A first key meets no other, and one that cannot be compared would spoil every later step.
    if (!this.#root.size) compareWith(this.#compare, key, key);
    return this.#with(setIn(this.#root, key, value, this.#compare));
  }

  /** The Dictionary with a new key, or an Err if the key is already there. */
  add(key: K, value: V): Result<Dictionary<K, V>, "duplicate"> {
    const added = this.set(key, value);
    return added.size > this.size ? ok(added) : err("duplicate");
  }

  /** {@link add}, but it throws a DuplicateKeyError if the key is already there. */
  addOrThrow(key: K, value: V): Dictionary<K, V> {
    const added = this.add(key, value);
    if (added.ok) return added.value;
    throw new DuplicateKeyError(key);
  }

  /** The Dictionary without a key, which need not be there. */
  remove(key: K): Dictionary<K, V> {
    return this.#with(removeFrom(this.#root, key, this.#compare));
  }

  /** The Dictionary with a key set or removed, by what `f` makes of its present value. */
  change(key: K, f: (current: Option<V>) => Option<V>): Dictionary<K, V> {
    const next = checkAnswer(f(this.get(key)), key);
    return next.some ? this.set(key, next.value) : this.remove(key);
  }

  /** The Dictionary with a key set to what `f` makes of its present value. */
  update(key: K, f: (current: Option<V>) => V): Dictionary<K, V> {
    return this.set(key, f(this.get(key)));
  }

  /** For a Dictionary of arrays: a key's array, or an empty one. */
  getMulti<L extends readonly unknown[]>(this: Dictionary<K, L>, key: K): readonly L[number][] {
    const list = this.get(key);
    return list.some ? checkList(list.value, key) : [];
  }

  /** For a Dictionary of arrays: puts a value at the front of a copy of a key's array. */
  addMulti<L extends readonly unknown[]>(this: Dictionary<K, L>, key: K, value: L[number]): Dictionary<K, L> {
    return this.set(key, [value, ...this.getMulti(key)] as readonly unknown[] as L);
  }

  /** For a Dictionary of arrays: drops the front of a key's array, and the key too if nothing is left. */
  removeMulti<L extends readonly unknown[]>(this: Dictionary<K, L>, key: K): Dictionary<K, L> {
    const rest: readonly unknown[] = this.getMulti(key).slice(1);
    return rest.length ? this.set(key, rest as L) : this.remove(key);
  }

  /** The entry at a position in key order, counted from 0, in logarithmic time. */
  nth(position: number): Option<[key: K, value: V]> {
    if (!Number.isInteger(position)) throw new MismatchError("an integer position", position);
    if (position < 0 || position >= this.size) return none;
    return some(new Cursor(this.#root, position, position + 1, false, entry<K, V>).next().value as [K, V]);
  }

  /** {@link nth}, but it throws an AbsentError if there is no such position. */
  nthOrThrow(position: number): [key: K, value: V] {
    return orThrow(this.nth(position), "The Dictionary has no entry at position", position);
  }

  /** How many keys are below `key`, which need not be there, in logarithmic time. */
  rank(key: K): number {
    return rankIn(this.#root, key, this.#compare, false);
  }

  /** The entry with the least key. */
  minEntry(): Option<[key: K, value: V]> {
    return this.nth(0);
  }

  /** {@link minEntry}, but it throws an AbsentError if the Dictionary is empty. */
  minEntryOrThrow(): [key: K, value: V] {
    return orThrow(this.minEntry(), EMPTY);
  }

  /** The entry with the greatest key. */
  maxEntry(): Option<[key: K, value: V]> {
    return this.nth(this.size - 1);
  }

  /** {@link maxEntry}, but it throws an AbsentError if the Dictionary is empty. */
  maxEntryOrThrow(): [key: K, value: V] {
    return orThrow(this.maxEntry(), EMPTY);
  }

  /**
   * The entries whose keys are within bounds, read lazily.
   *
   * @example
   * const squares = Dictionary.from(naturalOrdering<number>, [
   *   [1, 1],
   *   [2, 4],
   *   [3, 9],
   * ]);
   * [...squares.range({ above: 1, atMost: 2.5 })]; // => [[2, 4]]
   */
  range(bounds: KeyRange<K> = {}): IterableIterator<[key: K, value: V]> {
    if (Object(bounds) !== bounds) throw new MismatchError("bounds such as { atLeast, below }", bounds);
    let [from, to] = [0, this.size];
    for (const [name, bound] of Object.entries(bounds)) {
      const rank = (): number => rankIn(this.#root, bound, this.#compare, name === "above" || name === "atMost");
      if (name === "atLeast" || name === "above") from = Math.max(from, rank());
      else if (name === "atMost" || name === "below") to = Math.min(to, rank());
      else if (name !== "descending") throw new MismatchError("atLeast, above, atMost, below or descending", name);
    }
    return new Cursor(this.#root, from, to, bounds.descending === true, entry<K, V>);
  }

  /** The entries, by ascending key. */
  [Symbol.iterator](): IterableIterator<[key: K, value: V]> {
    return this.range();
  }

  /** The keys, ascending. */
  keys(): IterableIterator<K> {
    return new Cursor(this.#root, 0, this.size, false, (key) => key as K);
  }

  /** The values, by ascending key. */
  values(): IterableIterator<V> {
    return new Cursor(this.#root, 0, this.size, false, (_, value) => value as V);
  }

  /** For a Dictionary of pairs: a Dictionary of each half. */
  unzip<P extends readonly [unknown, unknown]>(this: Dictionary<K, P>): [Dictionary<K, P[0]>, Dictionary<K, P[1]>] {
    const { keys, values } = listTree(this.#root);
    const pairs = values.map((pair, i) => checkEntry(pair, [keys[i]]));
    const half = (side: 0 | 1): Node =>
      buildTree(
        keys,
        pairs.map((pair) => pair[side]),
      );
    return [this.#with(half(0)), this.#with(half(1))];
  }

  /**
   * Builds a Dictionary from what `f` gives for each key of either one, by ascending key and in linear time.
   *
   * @example
   * const stock = Dictionary.from(naturalOrdering<string>, [
   *   ["pen", 5],
   *   ["ink", 1],
   * ]);
   * const sold = Dictionary.from(naturalOrdering<string>, [["pen", 2]]);
   * const unsold = stock.merge(sold, (has) =>
   *   has.side === "both" ? some(has.left - has.right) : none,
   * );
   * [...unsold]; // => [["pen", 3]]
   */
  merge<W, R>(other: Dictionary<K, W>, f: (sides: Sides<V, W>, key: K) => Option<R>): Dictionary<K, R> {
    const root = this.#rootOf(other as Dictionary<K, unknown>);
    return this.#with(mergeTrees(this.#root, root, this.#compare, (sides, key) => f(sides as Sides<V, W>, key as K)));
  }

  /**
   * The union, at about the cost of the smaller Dictionary if both have the same comparator function. For a key in
   * both, `combine` gets this one's value first, whichever is larger.
   */
  mergeSkewed(other: Dictionary<K, V>, combine: (own: V, other: V, key: K) => V): Dictionary<K, V> {
    const root = this.#rootOf(other as Dictionary<K, unknown>);
    return this.#with(uniteTrees(this.#root, root, this.#compare, (a, b, key) => combine(a as V, b as V, key as K)));
  }

  /** The union of two Dictionaries with no key in common. A key in both is a DuplicateKeyError. */
  mergeDisjointOrThrow(other: Dictionary<K, V>): Dictionary<K, V> {
    return this.mergeSkewed(other, (_own, _other, key) => {
      throw new DuplicateKeyError(key);
    });
  }

  /**
   * The keys under which two Dictionaries differ, lazily and ascending. It skips the memory that they share, so two
   * versions a few edits apart take logarithmic time. Fold it with the `iterables` shape.
   *
   * @example
   * const before = Dictionary.from(naturalOrdering<string>, [["a", 1], ["b", 2]]);
   * [...before.symmetricDiff(before.set("b", 3))];
   * // => [{ key: "b", side: "both", left: 2, right: 3 }]
   */
  *symmetricDiff(other: Dictionary<K, V>, equal: Equality<V> = sameValue): IterableIterator<Difference<K, V>> {
    for (const [key, sides] of align(this.#root, this.#rootOf(other as Dictionary<K, unknown>), this.#compare, true)) {
      const difference = { key, ...sides } as Difference<K, V>;
      if (
        difference.side !== "both" ||
        !(Object.is(difference.left, difference.right) || equal(difference.left, difference.right))
      )
        yield difference;
    }
  }

  /** This Dictionary itself: nothing can change it. */
  copy(): Dictionary<K, V> {
    return this;
  }

  /** Tells whether another Dictionary has the same keys, by this one's comparator, with equal values. */
  equals(other: Dictionary<K, V>, equal: Equality<V> = sameValue): boolean {
    return this.sameItems(other, (a, b) => compareWith(this.#compare, a[0], b[0]) === 0 && equal(a[1], b[1]));
  }

  /** The entries as an array of `[key, value]`, by ascending key. The comparator is not stored. */
  toJSON(): [key: K, value: V][] {
    return [...this];
  }

  checkInvariant(): void {
    checkTree(this.#root, this.#compare, (holds, rule) => this.ensure(holds, rule));
  }

  "~root"(): unknown {
    return this.#root;
  }

  "~walk"(visit: Visit): void {
    walkTree(this.#root, visit);
  }

  "~open"(): Contents {
    const { keys, values: elements } = listTree(this.#root);
    const compare = this.#compare;
    return {
      elements,
      keys,
      rebuild: (values, positions) =>
        new Dictionary(compare, buildTree(positions?.map((i) => keys[i]) ?? keys, values)),
    };
  }
}
