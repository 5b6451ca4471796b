import { checkCallback } from "@wend/kernel/internal";
import { checkHas } from "../checks/check-instance.js";
import type { Callback } from "../classes/applicative.js";
import type { Functor } from "../classes/functor.js";
import type { ElementOf, Fitting, Rebuilt, Shape, Visitor } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { holding, open } from "../engine/read-source.js";
import { mapContents } from "../engine/run-callbacks.js";

/** A shape that {@link map} takes. */
export type Mappable<T extends Shape = Shape, H = unknown> = Traversable<T, H> | Functor<T, H>;

/**
 * Replaces each element, in order, and keeps the shape.
 *
 * @example
 * map(maps, new Map([["a", 1]]), (n, key) => key + n);
 * // => new Map([["a", "a1"]])
 */
export function map<T extends Shape, S extends T["Accepts"], B extends H, H>(
  shape: Mappable<T, H>,
  source: Fitting<T, S>,
  f: Visitor<T, S, B>,
): Rebuilt<T, S, B>;
export function map(shape: Mappable, source: unknown, f: Callback): unknown {
  // An array has a `map` too, and is here if the shape was left out.
  if (shape?.map && !(Symbol.iterator in shape)) return shape.map(source, checkCallback(f));
  const contents = open(shape as Traversable, source, true);
  return holding(shape as Traversable, source, () => mapContents(contents, checkCallback(f)));
}

/**
 * Replaces each element with one value.
 *
 * @example
 * mapTo(records, { a: 1, b: 2 }, false); // => { a: false, b: false }
 */
export function mapTo<T extends Shape, S extends T["Accepts"], B extends H, H>(
  shape: Mappable<T, H>,
  source: Fitting<T, S>,
  value: B,
): Rebuilt<T, S, B> {
  return map(shape, source, () => value);
}

/** Replaces each element with `undefined`, which leaves the bare shape. */
export function mapToVoid<T extends Shape, S extends T["Accepts"]>(
  shape: Mappable<T>,
  source: Fitting<T, S>,
): Rebuilt<T, S, undefined> {
  return mapTo(shape, source, undefined);
}

/**
 * Pairs each element with what `f` gives for it.
 *
 * @example
 * mapToPair(arrays, ["ab"], (word) => word.length); // => [["ab", 2]]
 */
export function mapToPair<T extends Shape, S extends T["Accepts"], B>(
  shape: Mappable<T>,
  source: Fitting<T, S>,
  f: Visitor<T, S, B>,
): Rebuilt<T, S, [ElementOf<T, S>, B]> {
  checkCallback(f);
  return map(shape, source, (element, key): [ElementOf<T, S>, B] => [element, f(element, key)]);
}

/**
 * Turns a function on elements into one on containers.
 *
 * @example
 * const lengths = lift(arrays, (word: string) => word.length);
 * lengths(["a", "bb"]); // => [1, 2]
 */
export function lift<T extends Shape, A, B extends H, H>(
  shape: Mappable<T, H>,
  f: (element: A) => B,
): <S extends T["Accepts"]>(
  source: Fitting<T, S> & NoInfer<[ElementOf<T, S>] extends [A] ? unknown : { "~elements must be": A }>,
) => Rebuilt<T, S, B>;
export function lift(shape: Mappable, f: (element: unknown) => unknown): (source: unknown) => unknown {
  checkHas(shape, "a shape, such as arrays", "open", "map");
  checkCallback(f);
  return (source) => map(shape, source, (element) => f(element));
}
