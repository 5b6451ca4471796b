import type { Applicative, Apply, Callback, EffectVisitor } from "../classes/applicative.js";
import type { Effect, Taking, ValueOf, Wrapped, Yielding } from "../classes/effect.js";
import type { NonEmpty } from "../classes/foldable.js";
import type { ElementOf, Fitting, PositionalShape, Rebuilt, Shape, TupleHint } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { collecting } from "../engine/guarded.js";
import { observingShape } from "../engine/observe-promises.js";
import { open } from "../engine/read-source.js";
import { itself } from "../engine/run-callbacks.js";

/** Container `S` with each result replaced by its value: the shape's `Sequenced` member, if it has one. */
export type Sequenced<T extends Shape, F extends Effect, S> = T extends PositionalShape
  ? { -readonly [K in keyof S]: ValueOf<F, Required<S>[K]> }
  : T extends { Sequenced: unknown }
    ? (T & { Source: S; Effect: F })["Sequenced"]
    : Rebuilt<T, S, ValueOf<F, ElementOf<T, S>>>;

/**
 * Runs an effect on each element of a container, and gives back the same container inside that effect.
 *
 * Callbacks start in the container's order, run at most once for each element, and stop when a fail-fast effect has
 * failed. The source is left unchanged.
 *
 * @example
 * const half = (n: number) => (n % 2 ? err(`${n} is odd`) : ok(n / 2));
 * traverse(records, firstError, { a: 2, b: 8 }, half); // => ok({ a: 1, b: 4 })
 * traverse(arrays, firstError, [2, 3, 5], half); // => err("3 is odd")
 */
export function traverse<T extends Shape, F extends Effect, S extends T["Accepts"], R extends Yielding<F, H>, H>(
  shape: Traversable<T, H>,
  effect: Applicative<F>,
  source: Fitting<T, S>,
  f: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, Rebuilt<T, S, ValueOf<F, R>>>;
export function traverse(shape: Traversable, effect: Apply, source: unknown, f: Callback, surplus?: unknown): unknown {
  return collecting(open, shape, effect, source, f, surplus);
}

/** {@link traverse} for a container that is never empty, which needs no `of` from its effect. */
export function traverseNonEmpty<
  T extends Shape,
  F extends Effect,
  S extends T["Accepts"],
  R extends Yielding<F, H>,
  H,
>(
  shape: Traversable<T, H> & NonEmpty,
  effect: Apply<F>,
  source: S | TupleHint,
  f: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, Rebuilt<T, S, ValueOf<F, R>>>;
export function traverseNonEmpty(
  shape: Traversable,
  effect: Apply,
  source: unknown,
  f: Callback,
  surplus?: unknown,
): unknown {
  return collecting(open, shape, effect, source, f, surplus);
}

/**
 * Turns a container of results into a result of a container. Each position of a tuple or record keeps its own type.
 *
 * @example
 * sequence(arrays, firstError, [ok(1), ok("a")]); // => ok([1, "a"])
 * await sequence(records, concurrently(), { id: Promise.resolve(7) });
 * // => { id: 7 }
 */
export function sequence<T extends Shape, F extends Effect, S extends T["Accepts"]>(
  shape: Traversable<T>,
  effect: Applicative<F> & Taking<ElementOf<T, S>>,
  source: Fitting<T, S> | TupleHint,
): Wrapped<F, ElementOf<T, S>, Sequenced<T, F, S>>;
export function sequence(shape: Traversable, effect: Applicative, source: unknown, surplus?: unknown): unknown {
  return collecting(open, observingShape(shape, effect), effect, source, itself, surplus);
}
