import type { Monoid } from "@wend/kernel";
import { combineAll, RunningTotal } from "@wend/kernel/internal";
import type { Applicative, Callback, EffectVisitor } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import type { Effect, Wrapped, Yielding } from "../classes/effect.js";
import type { Foldable } from "../classes/foldable.js";
import type { ElementOf, Fitting, Shape, Visitor } from "../classes/shape.js";
import { collecting } from "../engine/guarded.js";
import { checkWalk, contentsOf } from "../engine/read-source.js";
import { itself } from "../engine/run-callbacks.js";
import { foldLeft } from "./fold.js";

/**
 * Maps each element to a monoid's value, and combines them in order.
 *
 * @example
 * foldMap(arrays, sumMonoid, ["a", "bb"], (word) => word.length); // => 3
 */
export function foldMap<T extends Shape, S extends T["Accepts"], M>(
  shape: Foldable<T>,
  monoid: Monoid<M>,
  source: Fitting<T, S>,
  f: Visitor<T, S, NoInfer<M>>,
): M;
export function foldMap(shape: Foldable, monoid: Monoid<unknown>, source: unknown, f: Callback): unknown {
  checkWalk(shape, f);
  if (monoid.constantTime) {
    return foldLeft(shape, source, monoid.empty, (total, element, key) => monoid.combine(total, f(element, key)));
  }
  const values = new RunningTotal(monoid);
  shape.walk(source, (element, key) => values.add(f(element, key)));
  return values.total();
}

/**
 * Combines the elements in order. An empty container gives the monoid's empty value.
 *
 * @example
 * fold(sets, productMonoid, new Set([2, 3])); // => 6
 */
export function fold<T extends Shape, S extends T["Accepts"], M>(
  shape: Foldable<T>,
  monoid: Monoid<M> & NoInfer<{ combine: (total: M, element: ElementOf<T, S>) => M }>,
  source: Fitting<T, S>,
): M;
export function fold(shape: Foldable, monoid: Monoid<unknown>, source: unknown): unknown {
  return foldMap(shape, monoid, source, itself);
}

/**
 * {@link foldMap} with a callback that has an effect. Any effect will do, so the callbacks can run concurrently. It
 * reads the whole container first; for an endless one, use {@link foldM}.
 *
 * @example
 * await foldMapM(
 *   arrays,
 *   concurrently(),
 *   sumMonoid,
 *   ["a", "bb"],
 *   async (word) => word.length,
 * );
 * // => 3
 */
export function foldMapM<T extends Shape, F extends Effect, S extends T["Accepts"], M, R extends Yielding<F, M>>(
  shape: Foldable<T>,
  effect: Applicative<F>,
  monoid: Monoid<M>,
  source: Fitting<T, S>,
  f: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, M>;
export function foldMapM(
  shape: Foldable,
  effect: Applicative,
  monoid: Monoid<unknown>,
  source: unknown,
  f: Callback,
  surplus?: unknown,
): unknown {
  const read = (): Contents => ({ ...contentsOf(shape, source), rebuild: (values) => combineAll(monoid, values) });
  return collecting(read, shape, effect, source, f, surplus);
}
