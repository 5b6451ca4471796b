import type { Option } from "@wend/kernel";
import type { Applicative, Callback, EffectVisitor } from "../classes/applicative.js";
import type { Effect, ValueOf, Wrapped, Yielding } from "../classes/effect.js";
import type { PresentValue } from "../classes/plain-data.js";
import type { ElementOf, Filtered, Fitting, Shape } from "../classes/shape.js";
import type { Filterable } from "../classes/traversable.js";
import { collecting } from "../engine/guarded.js";
import { filteredByOptions, filteredByTest, openFilterable } from "../filter/filtered-contents.js";

/**
 * {@link filterMap} with a callback that has an effect.
 *
 * @example
 * traverseFilter(arrays, firstError, [1, 2], (n) => ok(someIf(n > 1, n * 10)));
 * // => ok([20])
 */
export function traverseFilter<
  T extends Shape,
  F extends Effect,
  S extends T["Accepts"],
  R extends Yielding<F, Option<H>>,
  H,
>(
  shape: Filterable<T, H>,
  effect: Applicative<F>,
  source: Fitting<T, S>,
  f: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, Filtered<T, S, PresentValue<ValueOf<F, R>>>>;
export function traverseFilter(
  shape: Filterable,
  effect: Applicative,
  source: unknown,
  f: Callback,
  surplus?: unknown,
): unknown {
  return collecting(() => filteredByOptions(openFilterable(shape, source)), shape, effect, source, f, surplus);
}

/**
 * {@link filter} with a test that has an effect.
 *
 * @example
 * await filterA(arrays, concurrently(), [1, 2, 3], async (n) => n !== 2);
 * // => [1, 3]
 */
export function filterA<T extends Shape, F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
  shape: Filterable<T>,
  effect: Applicative<F>,
  source: Fitting<T, S>,
  test: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, Filtered<T, S, ElementOf<T, S>>>;
export function filterA(
  shape: Filterable,
  effect: Applicative,
  source: unknown,
  test: Callback,
  surplus?: unknown,
): unknown {
  return collecting(() => filteredByTest(openFilterable(shape, source)), shape, effect, source, test, surplus);
}
