import type { Applicative, Callback, EffectVisitor } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import type { Effect, Wrapped } from "../classes/effect.js";
import type { ElementOf, Fitting, PositionalShape, Rebuilt, Shape } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { discardingValues } from "../engine/discard.js";
import { collecting } from "../engine/guarded.js";
import { open } from "../engine/read-source.js";

/** A copy of container `S`. */
export type Copied<T extends Shape, S> = T extends PositionalShape
  ? { -readonly [K in keyof S]: S[K] }
  : Rebuilt<T, S, ElementOf<T, S>>;

/**
 * Runs an effect on each element, ignores the values, and gives back a copy of the container.
 *
 * @example
 * traverseTap(arrays, firstError, [1, 2], (n) => (n > 0 ? ok("fine") : err(n)));
 * // => ok([1, 2])
 */
export function traverseTap<T extends Shape, F extends Effect, S extends T["Accepts"], R extends F["Accepts"]>(
  shape: Traversable<T>,
  effect: Applicative<F>,
  source: Fitting<T, S>,
  f: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, Copied<T, S>>;
export function traverseTap(
  shape: Traversable,
  effect: Applicative,
  source: unknown,
  f: Callback,
  surplus?: unknown,
): unknown {
  const read = (): Contents => {
    const contents = open(shape, source);
    const elements = Array.from(contents.elements);
    return discardingValues(contents, () => contents.rebuild(elements.slice()));
  };
  return collecting(read, shape, effect, source, f, surplus);
}
