import {
  MismatchError,
  maxSemigroup,
  minSemigroup,
  none,
  type Option,
  type Ordering,
  type Semigroup,
  some,
} from "@wend/kernel";
import { checkCallback, combineMany } from "@wend/kernel/internal";
import type { Callback } from "../classes/applicative.js";
import type { Foldable, NonEmpty } from "../classes/foldable.js";
import type { ElementOf, Fitting, Reducer, Shape, TupleHint, Visitor } from "../classes/shape.js";
import { checkWalk } from "../engine/read-source.js";
import { itself } from "../engine/run-callbacks.js";
import { foldLeft, foldRight } from "./fold.js";

function seeding<T extends Shape, S, B>(start: Visitor<T, S, B>, f: Reducer<T, S, B>): Reducer<T, S, Option<B>> {
  checkCallback(start);
  checkCallback(f);
  return (total, element, key) => some(total.some ? f(total.value, element, key) : start(element, key));
}

function present<B>(total: Option<B>): B {
  if (total.some) return total.value;
  throw new MismatchError("at least one element", 0);
}

/**
 * Folds from first to last, and starts from what `start` gives for the first element. Empty gives `none`.
 *
 * @example
 * reduceLeftToOption(arrays, [1, 2], String, (text, n) => `${text}+${n}`);
 * // => some("1+2")
 */
export function reduceLeftToOption<T extends Shape, S extends T["Accepts"], B>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  start: Visitor<T, S, B>,
  f: Reducer<T, S, B>,
): Option<B> {
  return foldLeft<T, S, Option<B>>(shape, source, none, seeding(start, f));
}

/** {@link reduceLeftToOption} from last to first. */
export function reduceRightToOption<T extends Shape, S extends T["Accepts"], B>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  start: Visitor<T, S, B>,
  f: Reducer<T, S, B>,
): Option<B> {
  return foldRight<T, S, Option<B>>(shape, source, none, seeding(start, f));
}

/**
 * Folds a container that is never empty from first to last, starting from its first element.
 *
 * @example
 * reduceLeft(nonEmptyArrays, [10, 1, 2], (a, b) => a - b); // => 7
 */
export function reduceLeft<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T> & NonEmpty,
  source: S | TupleHint,
  f: Reducer<T, S, ElementOf<T, S>>,
): ElementOf<T, S> {
  return present(reduceLeftToOption<T, S, ElementOf<T, S>>(shape, source as S, itself, f));
}

/** {@link reduceLeft} from last to first. */
export function reduceRight<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T> & NonEmpty,
  source: S | TupleHint,
  f: Reducer<T, S, ElementOf<T, S>>,
): ElementOf<T, S> {
  return present(reduceRightToOption<T, S, ElementOf<T, S>>(shape, source as S, itself, f));
}

/**
 * {@link foldMap} for a container that is never empty, which needs no empty value.
 *
 * @example
 * reduceMap(nonEmptyArrays, lastSemigroup<string>(), [1, 2], String); // => "2"
 */
export function reduceMap<T extends Shape, S extends T["Accepts"], M>(
  shape: Foldable<T> & NonEmpty,
  semigroup: Semigroup<M>,
  source: S | TupleHint,
  f: Visitor<T, S, NoInfer<M>>,
): M;
export function reduceMap(shape: Foldable, semigroup: Semigroup<unknown>, source: unknown, f: Callback): unknown {
  const values: unknown[] = [];
  checkWalk(shape, f).walk(source, (element, key) => void values.push(f(element, key)));
  return present(values.length ? some(combineMany(semigroup, values as [unknown])) : none);
}

/**
 * The least element of a container that is never empty. The first of tied elements wins.
 *
 * @example
 * minimumNonEmpty(nonEmptyArrays, [2, 1, 3], naturalOrdering); // => 1
 */
export function minimumNonEmpty<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T> & NonEmpty,
  source: S | TupleHint,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): ElementOf<T, S> {
  return reduceLeft<T, S>(shape, source, minSemigroup(compare).combine);
}

/** The greatest element of a container that is never empty. The first of tied elements wins. */
export function maximumNonEmpty<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T> & NonEmpty,
  source: S | TupleHint,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): ElementOf<T, S> {
  return reduceLeft<T, S>(shape, source, maxSemigroup(compare).combine);
}
