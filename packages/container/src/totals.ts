import {
  type ElementOf,
  type Fitting,
  type Foldable,
  foldLeft,
  foldMap,
  type Shape,
  toArray,
  type Visitor,
} from "@wend/core";
import { checkCallback, WalkChecker } from "@wend/core/internal";
import type { Monoid } from "@wend/kernel";
import { combineAll } from "@wend/kernel/internal";
import type { Holding } from "./holding.js";

type Select = Visitor<Shape, unknown, unknown>;

/** Reads each element, or what `select` gives for it, as a number. */
function numbersOf(
  shape: Foldable,
  source: unknown,
  select: Select | undefined,
): (element: unknown, key: unknown) => number {
  const answers = new WalkChecker(shape, source);
  if (!select) return (element, key) => answers.number(element, key);
  checkCallback(select);
  return (element, key) => answers.number(select(element, key), key);
}

/**
 * Adds the elements, or what `select` gives for them, from first to last. Empty gives 0. With a monoid, it adds values
 * of any type.
 *
 * @example
 * sum(records, { a: 1, b: 2 }); // => 3
 * sum(arrays, ["1", "2"], (text) => BigInt(text), bigintSumMonoid); // => 3n
 */
export function sum<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S> & Holding<ElementOf<T, S>, number>,
): number;
export function sum<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  select: Visitor<T, S, number>,
): number;
export function sum<T extends Shape, S extends T["Accepts"], M>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  select: Visitor<T, S, NoInfer<M>>,
  monoid: Monoid<M>,
): M;
export function sum(shape: Foldable, source: unknown, select?: Select, monoid?: Monoid<unknown>): unknown {
  if (select && monoid) return foldMap(shape, monoid, source, select);
  const numberAt = numbersOf(shape, source, select);
  return foldLeft(shape, source, 0, (total, element, key) => total + numberAt(element, key));
}

/** Multiplies the elements, or what `select` gives for them. Empty gives 1. */
export function product<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S> & Holding<ElementOf<T, S>, number>,
): number;
export function product<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  select: Visitor<T, S, number>,
): number;
export function product(shape: Foldable, source: unknown, select?: Select): number {
  const numberAt = numbersOf(shape, source, select);
  return foldLeft(shape, source, 1, (total, element, key) => total * numberAt(element, key));
}

/**
 * Combines the elements with a separator between each two. Empty gives the monoid's empty value.
 *
 * @example
 * intercalate(sets, stringMonoid, new Set(["a", "b"]), ", "); // => "a, b"
 */
export function intercalate<T extends Shape, S extends T["Accepts"], M>(
  shape: Foldable<T>,
  monoid: Monoid<M> & NoInfer<{ combine: (total: M, element: ElementOf<T, S>) => M }>,
  source: Fitting<T, S>,
  separator: NoInfer<M>,
): M;
export function intercalate(shape: Foldable, monoid: Monoid<unknown>, source: unknown, separator: unknown): unknown {
  return combineAll(
    monoid,
    toArray(shape, source).flatMap((element, i) => (i ? [separator, element] : [element])),
  );
}
