import { MismatchError, none, type Option, some } from "@wend/kernel";
import { checkCallback, orThrow } from "@wend/kernel/internal";
import type { Callback } from "../classes/applicative.js";
import { keyAt } from "../classes/contents.js";
import type { ElementOf, Fitting, Rebuilt, Shape, Visitor } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { open } from "../engine/read-source.js";

/**
 * Replaces the element at a position, in a new container. Gives `none` if there is no such position.
 *
 * @example
 * updateAt(arrays, [1, 2], 1, (n) => n * 10); // => some([1, 20])
 * updateAt(arrays, [1, 2], 2, (n) => n * 10); // => none
 */
export function updateAt<T extends Shape, S extends T["Accepts"], B extends H, H>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  position: number,
  f: Visitor<T, S, B>,
): Option<Rebuilt<T, S, ElementOf<T, S> | B>>;
export function updateAt(shape: Traversable, source: unknown, position: number, f: Callback): Option<unknown> {
  if (!Number.isInteger(position)) throw new MismatchError("an integer position", position);
  const contents = open(shape, source);
  checkCallback(f);
  if (position < 0 || position >= contents.elements.length) return none;
  const values = Array.from(contents.elements);
  values[position] = f(values[position], keyAt(contents, position));
  return some(contents.rebuild(values));
}

/** {@link updateAt}, but it throws an AbsentError if there is no such position. */
export function updateAtOrThrow<T extends Shape, S extends T["Accepts"], B extends H, H>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  position: number,
  f: Visitor<T, S, B>,
): Rebuilt<T, S, ElementOf<T, S> | B> {
  return orThrow(updateAt(shape, source, position, f), "No element at position", position);
}
