import type { Monoid } from "@wend/kernel";
import { combineAll } from "@wend/kernel/internal";
import { type Alternative, type Applicative, type Callback, checkResult, guarded, itself } from "./applicative.js";
import { checkHas, checkShape } from "./check-instance.js";
import type { Effect, Taking, ValueOf, Wrapped, Yielding } from "./effect.js";
import { foldLeft } from "./fold.js";
import { contentsOf, type Foldable, pathOfKey } from "./foldable.js";
import type { ElementOf, Shape, Visitor } from "./shape.js";
import type { EffectVisitor } from "./traverse.js";

/**
 * Maps each element to a monoid's value, and combines them in order.
 *
 * @example
 * foldMap(arrays, sumMonoid, ["a", "bb"], (word) => word.length); // => 3
 */
export function foldMap<T extends Shape, S extends T["Accepts"], M>(
  shape: Foldable<T>,
  monoid: Monoid<M>,
  source: S,
  f: Visitor<T, S, NoInfer<M>>,
): M;
export function foldMap(shape: Foldable, monoid: Monoid<unknown>, source: unknown, f: Callback): unknown {
  if (monoid.constantTime) {
    return foldLeft(shape, source, monoid.empty, (total, element, key) => monoid.combine(total, f(element, key)));
  }
  const values: unknown[] = [];
  checkShape(shape).walk(source, (element, key) => void values.push(f(element, key)));
  return combineAll(monoid, values);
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
  source: S,
): M;
export function fold(shape: Foldable, monoid: Monoid<unknown>, source: unknown): unknown {
  return foldMap(shape, monoid, source, itself);
}

/**
 * {@link foldMap} with a callback that has an effect. Any effect will do, so the callbacks can run concurrently. It
 * reads the whole container first; for an endless one, use {@link foldM}.
 *
 * @example
 * await foldMapM(arrays, concurrently(), sumMonoid, ["a", "bb"], async (word) => word.length); // => 3
 */
export function foldMapM<T extends Shape, F extends Effect, S extends T["Accepts"], M, R extends Yielding<F, M>>(
  shape: Foldable<T>,
  effect: Applicative<F>,
  monoid: Monoid<M>,
  source: S,
  f: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, M>;
export function foldMapM(
  shape: Foldable,
  effect: Applicative,
  monoid: Monoid<unknown>,
  source: unknown,
  f: Callback,
): unknown {
  return guarded(effect, () =>
    effect.collect({ ...contentsOf(shape, source), rebuild: (values) => combineAll(monoid, values) }, f),
  );
}

/**
 * Maps each element to a result, and chooses among them as the effect does: `allPresent` takes the first that is
 * present and stops there, and `combinations` takes them all.
 *
 * @example
 * oneOfMap(arrays, allPresent, [1, 2, 4], (n) => someIf(n % 2 === 0, n)); // => some(2)
 */
export function oneOfMap<T extends Shape, F extends Effect, S extends T["Accepts"], R extends F["Accepts"]>(
  shape: Foldable<T>,
  effect: Alternative<F>,
  source: S,
  f: Visitor<T, S, R>,
): Wrapped<F, R, ValueOf<F, R>>;
export function oneOfMap(shape: Foldable, effect: Alternative, source: unknown, f: Callback): unknown {
  checkHas(effect, "an effect that can choose, such as allPresent", "choice");
  const results: unknown[] = [];
  checkShape(shape).walk(source, (element, key) => {
    const result = checkResult(effect, f(element, key), () => pathOfKey(shape, key));
    results.push(result);
    return effect.wins?.(result);
  });
  return combineAll(effect.choice, results);
}

/**
 * Chooses among the results in a container, as {@link oneOfMap} does.
 *
 * @example
 * oneOf(arrays, allPresent, [none, some(1), some(2)]); // => some(1)
 */
export function oneOf<T extends Shape, F extends Effect, S extends T["Accepts"]>(
  shape: Foldable<T>,
  effect: Alternative<F> & Taking<ElementOf<T, S>>,
  source: S,
): Wrapped<F, ElementOf<T, S>, ValueOf<F, ElementOf<T, S>>>;
export function oneOf(shape: Foldable, effect: Alternative, source: unknown): unknown {
  return oneOfMap(shape, effect, source, itself);
}
