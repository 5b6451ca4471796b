import type { Option } from "./option.js";
import type { Ordering } from "./ordering.js";
import { ownKeys } from "./own-keys.js";
import type { Result } from "./result.js";

/** Tells whether two values count as the same. */
export type Equality<A> = (a: A, b: A) => boolean;

/**
 * The equality of a Map's keys: `===`, except that `NaN` equals itself.
 *
 * @example
 * sameValue(Number.NaN, Number.NaN); // => true
 * sameValue(0, -0); // => true
 */
export function sameValue<A>(a: A, b: A): boolean {
  return a === b || Object.is(a, b);
}

/**
 * Compares values by a part of them.
 *
 * @example
 * equalityBy((name: string) => name.toLowerCase())("Ada", "ADA"); // => true
 */
export function equalityBy<A, B>(select: (value: A) => B, equal: Equality<B> = sameValue): Equality<A> {
  return (a, b) => equal(select(a), select(b));
}

/** Values are equal when every one of `equalities` says so. */
export function combineEqualities<A>(...equalities: readonly Equality<A>[]): Equality<A> {
  return (a, b) => equalities.every((equal) => equal(a, b));
}

/** Values are equal when they tie under `compare`. */
export function equalityFromOrdering<A>(compare: Ordering<A>): Equality<A> {
  return (a, b) => compare(a, b) === 0;
}

/**
 * Arrays are equal when they have equal elements in the same order. A hole counts as `undefined`.
 *
 * @example
 * arrayEquality()([1, 2], [1, 2]); // => true
 */
export function arrayEquality<A>(equal: Equality<A> = sameValue): Equality<readonly A[]> {
  return (a, b) => a.length === b.length && a.findIndex((element, i) => !equal(element, b[i] as A)) < 0;
}

/** Tuples are equal when each position is, by its own equality. */
export function tupleEquality<T extends readonly unknown[]>(
  ...equalities: { [K in keyof T]: Equality<T[K]> }
): Equality<Readonly<T>> {
  return (a, b) => equalities.every((equal, i) => equal(a[i], b[i]));
}

/**
 * Objects are equal when each named field is, by its own equality. Other fields are ignored.
 *
 * @example
 * recordEquality({ id: sameValue<number> })({ id: 1 }, { id: 1 }); // => true
 */
export function recordEquality<T extends object>(fields: { [K in keyof T]: Equality<T[K]> }): Equality<T> {
  const keys = ownKeys(fields);
  return (a, b) => keys.every((key) => fields[key](a[key], b[key]));
}

/** Options are equal when both are absent, or both hold equal values. */
export function optionEquality<A>(equal: Equality<A> = sameValue): Equality<Option<A>> {
  return (a, b) => (a.some && b.some ? equal(a.value, b.value) : a.some === b.some);
}

/** Results are equal when both hold equal values, or both hold equal errors. */
export function resultEquality<A, E>(
  equalValues: Equality<A> = sameValue,
  equalErrors: Equality<E> = sameValue,
): Equality<Result<A, E>> {
  return (a, b) => (a.ok ? b.ok && equalValues(a.value, b.value) : !b.ok && equalErrors(a.error, b.error));
}
