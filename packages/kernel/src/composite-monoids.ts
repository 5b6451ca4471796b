import { combineMany, type Monoid, type Semigroup } from "./monoid.js";
import { none, type Option, some } from "./option.js";
import { ownKeys } from "./own-keys.js";

type NonEmpty<A> = [A, ...A[]];

/** `empty` is made afresh on each read, because a caller may change the array or object that a fold returns. */
function fromMany<A>(empty: () => A, many: (values: readonly A[]) => A, constantTime = false): Monoid<A> {
  return {
    get empty(): A {
      return empty();
    },
    combine: (a, b) => many([a, b]),
    combineMany: many,
    constantTime,
  };
}

/**
 * Concatenates arrays. A fold with it takes linear time.
 *
 * @example
 * combineAll(arrayMonoid<number>(), [[1], [2, 3]]); // => [1, 2, 3]
 */
export function arrayMonoid<A>(): Monoid<A[]> {
  return fromMany<A[]>(
    () => [],
    (parts) => {
      const whole: A[] = [];
      for (const part of parts) for (const element of part) whole.push(element);
      return whole;
    },
  );
}

/**
 * Combines the values that are present, which gives any semigroup an empty value.
 *
 * @example
 * combineAll(optionMonoid(sumMonoid), [some(1), none, some(2)]); // => some(3)
 */
export function optionMonoid<A>(semigroup: Semigroup<A>): Monoid<Option<A>> {
  return fromMany<Option<A>>(
    () => none,
    (options) => {
      const present: A[] = [];
      for (const option of options) if (option.some) present.push(option.value);
      return present.length ? some(combineMany(semigroup, present as NonEmpty<A>)) : none;
    },
    semigroup.constantTime,
  );
}

/**
 * Combines in the opposite order.
 *
 * @example
 * combineAll(dualMonoid(stringMonoid), ["a", "b"]); // => "ba"
 */
export function dualMonoid<A>(monoid: Monoid<A>): Monoid<A> {
  return fromMany(
    () => monoid.empty,
    (values) => combineMany(monoid, values.slice().reverse() as NonEmpty<A>),
    monoid.constantTime,
  );
}

/**
 * Composes functions as `a(b(value))`, so the last runs first. A fold of any length runs without recursion.
 *
 * @example
 * combineAll(endoMonoid<number>(), [(n) => n + 1, (n) => n * 10])(2); // => 21
 */
export function endoMonoid<A>(): Monoid<(value: A) => A> {
  return fromMany<(value: A) => A>(
    () => (value) => value,
    (functions) => {
      const own = functions.slice();
      return (value) => own.reduceRight((current, f) => f(current), value);
    },
  );
}

function fieldwise<T>(
  fields: readonly (readonly [keyof T, Monoid<unknown>])[],
  build: (parts: unknown[]) => T,
): Monoid<T> {
  const column = (values: readonly T[], key: keyof T): NonEmpty<unknown> =>
    values.map((value) => value[key]) as NonEmpty<unknown>;
  return fromMany(
    () => build(fields.map(([, monoid]) => monoid.empty)),
    (values) => build(fields.map(([key, monoid]) => combineMany(monoid, column(values, key)))),
    fields.every(([, monoid]) => monoid.constantTime),
  );
}

/**
 * Combines objects field by field.
 *
 * @example
 * const totals = recordMonoid({ files: sumMonoid, largest: maxMonoid });
 * totals.combine({ files: 1, largest: 5 }, { files: 2, largest: 3 });
 * // => { files: 3, largest: 5 }
 */
export function recordMonoid<T extends object>(monoids: { [K in keyof T]: Monoid<T[K]> }): Monoid<T> {
  const keys = ownKeys(monoids);
  return fieldwise(
    keys.map((key) => [key, monoids[key] as Monoid<unknown>]),
    (parts) => Object.fromEntries(keys.map((key, i) => [key, parts[i]])) as T,
  );
}

/**
 * Combines tuples position by position.
 *
 * @example
 * tupleMonoid(sumMonoid, stringMonoid).combine([1, "a"], [2, "b"]);
 * // => [3, "ab"]
 */
export function tupleMonoid<T extends unknown[]>(...monoids: { [K in keyof T]: Monoid<T[K]> }): Monoid<T> {
  return fieldwise(
    monoids.map((monoid, i) => [i, monoid]),
    (parts) => parts as T,
  );
}
