import type { Option } from "@wend/kernel";
import { checkCallback } from "@wend/kernel/internal";
import type { Callback } from "../classes/applicative.js";
import type { PresentValue } from "../classes/plain-data.js";
import type { ElementOf, Filtered, Fitting, KeyOf, Shape, Visitor } from "../classes/shape.js";
import type { Filterable } from "../classes/traversable.js";
import { holding } from "../engine/read-source.js";
import { mapContents } from "../engine/run-callbacks.js";
import { filteredByOptions, filteredByTest, openFilterable } from "./filtered-contents.js";

/**
 * Maps each element to an Option, and keeps the values that are present.
 *
 * @example
 * filterMap(records, { a: 1, b: 2 }, (n) => someIf(n > 1, n * 10));
 * // => { b: 20 }
 */
export function filterMap<T extends Shape, S extends T["Accepts"], R extends Option<H>, H>(
  shape: Filterable<T, H>,
  source: Fitting<T, S>,
  f: Visitor<T, S, R>,
): Filtered<T, S, PresentValue<R>>;
export function filterMap(shape: Filterable, source: unknown, f: Callback): unknown {
  const contents = filteredByOptions(openFilterable(shape, source));
  return holding(shape, source, () => mapContents(contents, checkCallback(f)));
}

/**
 * Keeps the elements that pass a test, in order. A type guard narrows them.
 *
 * @example
 * filter(sets, new Set([1, 2, 3]), (n) => n !== 2); // => new Set([1, 3])
 */
export function filter<T extends Shape, S extends T["Accepts"], B extends ElementOf<T, S>>(
  shape: Filterable<T>,
  source: Fitting<T, S>,
  test: (element: ElementOf<T, S>, key: KeyOf<T, S>) => element is B,
): Filtered<T, S, B>;
export function filter<T extends Shape, S extends T["Accepts"]>(
  shape: Filterable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): Filtered<T, S, ElementOf<T, S>>;
export function filter(shape: Filterable, source: unknown, test: Callback): unknown {
  const contents = filteredByTest(openFilterable(shape, source));
  return holding(shape, source, () => mapContents(contents, checkCallback(test)));
}

/** Drops the elements that pass a test. */
export function exclude<T extends Shape, S extends T["Accepts"]>(
  shape: Filterable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): Filtered<T, S, ElementOf<T, S>>;
export function exclude(shape: Filterable, source: unknown, test: Callback): unknown {
  const contents = filteredByTest(openFilterable(shape, source), false);
  return holding(shape, source, () => mapContents(contents, checkCallback(test)));
}
