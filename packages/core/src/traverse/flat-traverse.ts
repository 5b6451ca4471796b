import { checkHas } from "../checks/check-instance.js";
import type { Applicative, Callback, EffectVisitor } from "../classes/applicative.js";
import { type Contents, pathAt } from "../classes/contents.js";
import type { Effect, Taking, ValueOf, Wrapped, Yielding } from "../classes/effect.js";
import type { ElementOf, Filtered, Fitting, Shape } from "../classes/shape.js";
import type { Buildable, Joinable, Traversable } from "../classes/traversable.js";
import { collecting } from "../engine/guarded.js";
import { observingShape } from "../engine/observe-promises.js";
import { open } from "../engine/read-source.js";
import { itself } from "../engine/run-callbacks.js";
import { buildFromParts } from "./build-from-parts.js";

/** A shape whose nested containers can be flattened: arrays, sets, strings, Options, Results and the like. */
export type Flattenable<T extends Shape = Shape> = Buildable<T> | (Traversable<T> & Joinable);

/** Container `S` with each element replaced by the elements of an `Inner`. */
export type Flattened<T extends Shape, S, Inner> = Filtered<T, S | Inner, ElementOf<T, Inner>>;

function openToFlatten(shape: Flattenable, source: unknown): Contents {
  const contents = open(checkHas(shape, "a shape that can be flattened, such as arrays", "join", "build"), source);
  const rebuild = (parts: unknown[]): unknown =>
    "join" in shape
      ? shape.join(contents.rebuild(parts))
      : buildFromParts(shape, parts, (position) => pathAt(contents, position));
  return { ...contents, rebuild };
}

/**
 * Traverses with a callback that gives a container, and flattens the result.
 *
 * @example
 * flatTraverse(arrays, firstError, [1, 2], (n) => ok([n, -n]));
 * // => ok([1, -1, 2, -2])
 */
export function flatTraverse<
  T extends Shape,
  F extends Effect,
  S extends T["Accepts"],
  R extends Yielding<F, T["Accepts"]>,
>(
  shape: Flattenable<T>,
  effect: Applicative<F>,
  source: Fitting<T, S>,
  f: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, Flattened<T, S, ValueOf<F, R>>>;
export function flatTraverse(
  shape: Flattenable,
  effect: Applicative,
  source: unknown,
  f: Callback,
  surplus?: unknown,
): unknown {
  return collecting(openToFlatten, shape, effect, source, f, surplus);
}

/**
 * Sequences a container of results that hold containers, and flattens it.
 *
 * @example
 * flatSequence(arrays, allPresent, [some([1]), some([2, 3])]);
 * // => some([1, 2, 3])
 */
export function flatSequence<T extends Shape, F extends Effect, S extends T["Accepts"]>(
  shape: Flattenable<T>,
  effect: Applicative<F> & Taking<ElementOf<T, S>>,
  source: Fitting<T, S>,
): Wrapped<F, ElementOf<T, S>, Flattened<T, S, ValueOf<F, ElementOf<T, S>>>>;
export function flatSequence(shape: Flattenable, effect: Applicative, source: unknown, surplus?: unknown): unknown {
  return collecting(openToFlatten, observingShape(shape, effect), effect, source, itself, surplus);
}
