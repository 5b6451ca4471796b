import type { Monoid } from "./monoid.js";

/** Adds numbers, from 0. */
export const sumMonoid: Monoid<number> = { empty: 0, combine: (a, b) => a + b, constantTime: true };

/** Multiplies numbers, from 1. */
export const productMonoid: Monoid<number> = { empty: 1, combine: (a, b) => a * b, constantTime: true };

/** Adds bigints, from 0. */
export const bigintSumMonoid: Monoid<bigint> = { empty: 0n, combine: (a, b) => a + b, constantTime: true };

/** Multiplies bigints, from 1. */
export const bigintProductMonoid: Monoid<bigint> = { empty: 1n, combine: (a, b) => a * b };

/** Joins strings, from the empty string. */
export const stringMonoid: Monoid<string> = { empty: "", combine: (a, b) => a + b, constantTime: true };

/** True when every value is. */
export const allMonoid: Monoid<boolean> = { empty: true, combine: (a, b) => a && b, constantTime: true };

/** True when some value is. */
export const anyMonoid: Monoid<boolean> = { empty: false, combine: (a, b) => a || b, constantTime: true };

/** The least number, from `Infinity`. For other types, see {@link minSemigroup}. */
export const minMonoid: Monoid<number> = { empty: Infinity, combine: (a, b) => Math.min(a, b), constantTime: true };

/** The greatest number, from `-Infinity`. For other types, see {@link maxSemigroup}. */
export const maxMonoid: Monoid<number> = { empty: -Infinity, combine: (a, b) => Math.max(a, b), constantTime: true };
