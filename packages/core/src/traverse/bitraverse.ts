import { checkCallback } from "@wend/kernel/internal";
import { checkBitraversable, checkNoOptions } from "../checks/check-instance.js";
import type { Applicative, Callback } from "../classes/applicative.js";
import type { BiShape, Bitraversable, LeftOf, RebuiltBoth } from "../classes/bitraversable.js";
import { keyAt } from "../classes/contents.js";
import type { Effect, Taking, ValueOf, Wrapped } from "../classes/effect.js";
import type { ElementOf, TupleHint } from "../classes/shape.js";
import { identity } from "../effects/identity.js";
import { guarded } from "../engine/guarded.js";
import { observingShape } from "../engine/observe-promises.js";
import { itself } from "../engine/run-callbacks.js";
import { byPosition } from "../engine/select-contents.js";

type SideCallback = (element: unknown, key: number, context: unknown) => unknown;

function traverseSides(
  shape: Bitraversable,
  effect: Applicative,
  source: unknown,
  [onLeft, onRight]: [SideCallback, SideCallback],
  surplus: unknown,
): unknown {
  return guarded(effect, () => {
    const contents = checkBitraversable(shape).openBoth(source);
    checkCallback(onLeft);
    checkCallback(onRight);
    checkNoOptions(surplus);
    const bySide: Callback = (element, position, context) => {
      const f = contents.isLeft(position as number) ? onLeft : onRight;
      return f(element, keyAt(contents, position as number) as number, context);
    };
    return effect.collect(byPosition(contents), bySide);
  });
}

/**
 * Traverses both sides in order, each with its own callback.
 *
 * @example
 * bitraverse(
 *   pairs,
 *   allPresent,
 *   ["a", 1],
 *   (text) => some(text + "!"),
 *   (n) => some(-n),
 * );
 * // => some(["a!", -1])
 */
export function bitraverse<
  T extends BiShape,
  F extends Effect,
  S extends T["Accepts"],
  Q extends F["Accepts"],
  R extends F["Accepts"],
>(
  shape: Bitraversable<T>,
  effect: Applicative<F>,
  source: S | TupleHint | TupleHint[],
  onLeft: (element: LeftOf<T, S>, key: number, context: F["Context"]) => Q,
  onRight: (element: ElementOf<T, S>, key: number, context: F["Context"]) => R,
): Wrapped<F, Q | R, RebuiltBoth<T, S, ValueOf<F, Q>, ValueOf<F, R>>>;
export function bitraverse(
  shape: Bitraversable,
  effect: Applicative,
  source: unknown,
  onLeft: SideCallback,
  onRight: SideCallback,
  surplus?: unknown,
): unknown {
  return traverseSides(shape, effect, source, [onLeft, onRight], surplus);
}

/**
 * Maps both sides in order, each with its own callback.
 *
 * @example
 * bimap(results, err("late"), (error) => error.length, String); // => err(4)
 */
export function bimap<T extends BiShape, S extends T["Accepts"], A, B>(
  shape: Bitraversable<T>,
  source: S | TupleHint | TupleHint[],
  onLeft: (element: LeftOf<T, S>, key: number) => A,
  onRight: (element: ElementOf<T, S>, key: number) => B,
): RebuiltBoth<T, S, A, B> {
  return bitraverse(shape, identity, source as S, onLeft, onRight);
}

/**
 * Turns a container with results on both sides into a result of a container.
 *
 * @example
 * bisequence(pairs, allPresent, [some("a"), some(1)]); // => some(["a", 1])
 */
export function bisequence<T extends BiShape, F extends Effect, S extends T["Accepts"]>(
  shape: Bitraversable<T>,
  effect: Applicative<F> & Taking<LeftOf<T, S> | ElementOf<T, S>>,
  source: S | TupleHint | TupleHint[],
): Wrapped<F, LeftOf<T, S> | ElementOf<T, S>, RebuiltBoth<T, S, ValueOf<F, LeftOf<T, S>>, ValueOf<F, ElementOf<T, S>>>>;
export function bisequence(shape: Bitraversable, effect: Applicative, source: unknown, surplus?: unknown): unknown {
  return traverseSides(observingShape(shape, effect), effect, source, [itself, itself], surplus);
}
