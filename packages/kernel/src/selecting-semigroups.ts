import { optionMonoid } from "./composite-monoids.js";
import type { Monoid, Semigroup } from "./monoid.js";
import type { Option } from "./option.js";
import { compareWith, type Ordering } from "./ordering.js";

/** Keeps the least value, and the first of tied ones. */
export function minSemigroup<A>(compare: Ordering<A>): Semigroup<A> {
  return { combine: (a, b) => (compareWith(compare, a, b) > 0 ? b : a), constantTime: true };
}

/** Keeps the greatest value, and the first of tied ones. */
export function maxSemigroup<A>(compare: Ordering<A>): Semigroup<A> {
  return { combine: (a, b) => (compareWith(compare, a, b) < 0 ? b : a), constantTime: true };
}

/** Keeps the first value. */
export function firstSemigroup<A>(): Semigroup<A> {
  return { combine: (a) => a, constantTime: true };
}

/** Keeps the last value. */
export function lastSemigroup<A>(): Semigroup<A> {
  return { combine: (_, b) => b, constantTime: true };
}

/**
 * Keeps the first Option that holds a value.
 *
 * @example
 * combineAll(firstMonoid<number>(), [none, some(1), some(2)]); // => some(1)
 */
export function firstMonoid<A>(): Monoid<Option<A>> {
  return optionMonoid(firstSemigroup());
}

/** Keeps the last Option that holds a value. */
export function lastMonoid<A>(): Monoid<Option<A>> {
  return optionMonoid(lastSemigroup());
}
