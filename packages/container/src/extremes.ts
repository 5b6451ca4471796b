import type { ElementOf, Fitting, Foldable, Shape, Visitor } from "@wend/core";
import { checkCallback, checkWalk, pathInWalk, WalkChecker } from "@wend/core/internal";
import { type Comparable, naturalOrdering, none, type Option, type Ordering, some } from "@wend/kernel";
import { compareWith, locateError, orThrow } from "@wend/kernel/internal";
import type { Holding } from "./holding.js";

type Select = Visitor<Shape, unknown, unknown>;

/** Finds the element whose measure is furthest in `direction`. Each element is measured once. */
function extreme(
  direction: 1 | -1,
  shape: Foldable,
  source: unknown,
  compare?: Ordering<never>,
  select?: Select,
): Option<unknown> {
  const order = (compare ?? naturalOrdering) as Ordering<unknown>;
  let position = -1;
  let best: unknown;
  let bestMeasure: unknown;
  const beatsBest = (measure: unknown, key: unknown): boolean => {
    const own = compare ? order(bestMeasure, measure) : undefined;
    try {
      // Only Wend's own complaints get a path. A comparator's exception passes through as it is.
      return direction * compareWith(compare ? () => own as number : order, bestMeasure, measure) < 0;
    } catch (error) {
      throw locateError(error, pathInWalk(shape, source, position, key));
    }
  };
  checkWalk(shape, order).walk(source, (element, key) => {
    const measure = select ? select(element, key) : element;
    if (++position > 0 && !beatsBest(measure, key)) return;
    best = element;
    bestMeasure = measure;
  });
  return position < 0 ? none : some(best);
}

const EMPTY = "The container is empty";

/**
 * The least element. The first of tied elements wins, and empty gives `none`.
 *
 * @example
 * minimum(arrays, [2, 1, 3]); // => some(1)
 */
export function minimum<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): Option<ElementOf<T, S>>;
export function minimum<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S> & Holding<ElementOf<T, S>, Comparable>,
): Option<ElementOf<T, S>>;
export function minimum(shape: Foldable, source: unknown, compare?: Ordering<never>): Option<unknown> {
  return extreme(-1, shape, source, compare);
}

/** The greatest element. The first of tied elements wins, and empty gives `none`. */
export function maximum<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): Option<ElementOf<T, S>>;
export function maximum<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S> & Holding<ElementOf<T, S>, Comparable>,
): Option<ElementOf<T, S>>;
export function maximum(shape: Foldable, source: unknown, compare?: Ordering<never>): Option<unknown> {
  return extreme(1, shape, source, compare);
}

/** {@link minimum}, but it throws an AbsentError for an empty container. */
export function minimumOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): ElementOf<T, S>;
export function minimumOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S> & Holding<ElementOf<T, S>, Comparable>,
): ElementOf<T, S>;
export function minimumOrThrow(shape: Foldable, source: unknown, compare?: Ordering<never>): unknown {
  return orThrow(extreme(-1, shape, source, compare), EMPTY);
}

/** {@link maximum}, but it throws an AbsentError for an empty container. */
export function maximumOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): ElementOf<T, S>;
export function maximumOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S> & Holding<ElementOf<T, S>, Comparable>,
): ElementOf<T, S>;
export function maximumOrThrow(shape: Foldable, source: unknown, compare?: Ordering<never>): unknown {
  return orThrow(extreme(1, shape, source, compare), EMPTY);
}

/**
 * The element for which `select` gives the least value. `select` runs once for each, and the first of tied ones wins.
 * For a comparator, use {@link minimumWith}.
 *
 * @example
 * minimumBy(arrays, ["bb", "a", "c"], (word) => word.length); // => some("a")
 */
export function minimumBy<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  select: Visitor<T, S, Comparable>,
): Option<ElementOf<T, S>> {
  return extreme(-1, shape, source, undefined, checkCallback(select) as Select);
}

/**
 * The element for which `select` gives the greatest value. `select` runs once for each, and the first of tied ones wins.
 * For a comparator, use {@link maximumWith}.
 */
export function maximumBy<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  select: Visitor<T, S, Comparable>,
): Option<ElementOf<T, S>> {
  return extreme(1, shape, source, undefined, checkCallback(select) as Select);
}

/** {@link minimumBy}, but it throws an AbsentError for an empty container. */
export function minimumByOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  select: Visitor<T, S, Comparable>,
): ElementOf<T, S> {
  return orThrow(minimumBy(shape, source, select), EMPTY);
}

/** {@link maximumBy}, but it throws an AbsentError for an empty container. */
export function maximumByOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  select: Visitor<T, S, Comparable>,
): ElementOf<T, S> {
  return orThrow(maximumBy(shape, source, select), EMPTY);
}

/**
 * The least element by a comparator. The first of tied elements wins, and empty gives `none`.
 *
 * @example
 * minimumWith(arrays, [2, 1, 3], (a, b) => a - b); // => some(1)
 */
export function minimumWith<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): Option<ElementOf<T, S>> {
  return extreme(-1, shape, source, checkCallback(compare));
}

/** {@link minimumWith}, but it throws an AbsentError for an empty container. */
export function minimumWithOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): ElementOf<T, S> {
  return orThrow(minimumWith(shape, source, compare), EMPTY);
}

/**
 * The greatest element by a comparator. The first of tied elements wins, and empty gives `none`.
 *
 * @example
 * maximumWith(arrays, [2, 1, 3], (a, b) => a - b); // => some(3)
 */
export function maximumWith<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): Option<ElementOf<T, S>> {
  return extreme(1, shape, source, checkCallback(compare));
}

/** {@link maximumWith}, but it throws an AbsentError for an empty container. */
export function maximumWithOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  compare: Ordering<NoInfer<ElementOf<T, S>>>,
): ElementOf<T, S> {
  return orThrow(maximumWith(shape, source, compare), EMPTY);
}

/**
 * The greatest number that `measure` gives. `ifEmpty` is the answer only for an empty container, and is no lower bound.
 *
 * @example
 * maxMeasure(arrays, [5, 2], (n) => -n); // => -2
 */
export function maxMeasure<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  measure: Visitor<T, S, number>,
  ifEmpty?: number,
): number;
export function maxMeasure(shape: Foldable, source: unknown, measure: Select, ifEmpty = 0): number {
  let greatest: number | undefined;
  const answers = new WalkChecker(shape, source);
  checkWalk(shape, measure).walk(source, (element, key) => {
    greatest = Math.max(greatest ?? -Infinity, answers.number(measure(element, key), key));
  });
  return greatest ?? ifEmpty;
}
