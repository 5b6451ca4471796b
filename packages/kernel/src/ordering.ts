import { MismatchError } from "./errors.js";
import type { Option } from "./option.js";
import { describeValue } from "./path.js";
import type { Result } from "./result.js";

/** A comparator, as `Array.prototype.sort` takes: negative when `a` comes first, zero for a tie, else positive. */
export type Ordering<A> = (a: A, b: A) => number;

/** The values that `<` orders. */
export type Comparable = number | bigint | string | boolean | Date;

/** `<` would take `null` for 0, and an array or most other objects for their text. A Date stands for a number. */
function isComparable(value: unknown): boolean {
  if (typeof value === "object") return typeof value?.valueOf?.() === "number";
  return typeof value !== "symbol" && typeof value !== "function";
}

/**
 * Orders values as `<` does, so strings go by UTF-16 code unit. Throws for a pair that has no order, such as a number
 * and `NaN` or `null`, or two arrays.
 *
 * @example
 * [10, 9].sort(naturalOrdering); // => [9, 10]
 */
export function naturalOrdering<A extends Comparable>(a: A, b: A): number {
  if (a === b) return 0;
  if (isComparable(a) && isComparable(b)) {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a >= b) return 0;
  }
  const fix = "leave such values out, or pass an ordering of your own";
  throw new MismatchError(`a value that has an order with ${describeValue(a)}`, b, [], fix);
}

/**
 * Calls a comparator, and throws if it gives `NaN` or no number, as `(a, b) => a > b` does.
 *
 * @example
 * compareWith((a: number, b: number) => a - b, 1, 3); // => -2
 */
export function compareWith<A>(compare: Ordering<A>, a: A, b: A): number {
  const order = compare(a, b);
  if (typeof order === "number" && !Number.isNaN(order)) return order;
  throw new MismatchError(`a number from comparing ${describeValue(a)} with ${describeValue(b)}`, order);
}

/** Turns an ordering around. */
export function reverseOrdering<A>(compare: Ordering<A>): Ordering<A> {
  return (a, b) => compare(b, a);
}

/**
 * Orders values by a part of them.
 *
 * @example
 * ["ccc", "a"].sort(orderingBy((word) => word.length)); // => ["a", "ccc"]
 */
export function orderingBy<A>(select: (value: A) => Comparable): Ordering<A>;
export function orderingBy<A, B>(select: (value: A) => B, compare: Ordering<B>): Ordering<A>;
export function orderingBy<A>(
  select: (value: A) => Comparable,
  compare: Ordering<Comparable> = naturalOrdering,
): Ordering<A> {
  return (a, b) => compare(select(a), select(b));
}

function firstDifference(count: number, compareAt: (index: number) => number): number {
  for (let i = 0; i < count; i++) {
    const order = compareAt(i);
    if (order !== 0) return order;
  }
  return 0;
}

/**
 * Uses each ordering to break the ties of the ones before it.
 *
 * @example
 * ["bb", "c", "ab"].sort(
 *   combineOrderings(
 *     orderingBy((word) => word.length),
 *     naturalOrdering,
 *   ),
 * );
 * // => ["c", "ab", "bb"]
 */
export function combineOrderings<A>(...orderings: readonly Ordering<A>[]): Ordering<A> {
  return (a, b) => firstDifference(orderings.length, (i) => (orderings[i] as Ordering<A>)(a, b));
}

/** Orders arrays as a dictionary orders words: by the first difference, and a prefix comes first. */
export function arrayOrdering<A>(compare: Ordering<A>): Ordering<readonly A[]> {
  return (a, b) => {
    const order = firstDifference(Math.min(a.length, b.length), (i) => compare(a[i] as A, b[i] as A));
    return order === 0 ? a.length - b.length : order;
  };
}

/** Orders tuples by their first position that differs, each by its own ordering. */
export function tupleOrdering<T extends readonly unknown[]>(
  ...orderings: { [K in keyof T]: Ordering<T[K]> }
): Ordering<Readonly<T>> {
  return (a, b) => firstDifference(orderings.length, (i) => (orderings[i] as Ordering<unknown>)(a[i], b[i]));
}

/** Orders Options by their values, with the absent one first. */
export function optionOrdering<A>(compare: Ordering<A>): Ordering<Option<A>> {
  return (a, b) => (a.some && b.some ? compare(a.value, b.value) : Number(a.some) - Number(b.some));
}

/** Orders Results by their values or errors, with successes first. */
export function resultOrdering<A, E>(compareValues: Ordering<A>, compareErrors: Ordering<E>): Ordering<Result<A, E>> {
  return (a, b) => {
    if (a.ok) return b.ok ? compareValues(a.value, b.value) : -1;
    return b.ok ? 1 : compareErrors(a.error, b.error);
  };
}
