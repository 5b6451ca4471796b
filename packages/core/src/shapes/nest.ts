import { checkShape } from "../checks/check-instance.js";
import { type Entry, type Foldable, type NonEmpty, pathOfKey } from "../classes/foldable.js";
import { overwrittenBy } from "../classes/overwriting.js";
import type { ElementOf, Filtered, KeyOf, PositionalShape, Rebuilt, Shape } from "../classes/shape.js";
import type { Filterable, Traversable } from "../classes/traversable.js";
import { openNested } from "./nest-open.js";
import { pullNested, walkNested } from "./nest-walk.js";

/** Container `S` with each inner container rebuilt to hold `B`. */
export type NestRebuilt<O extends Shape, I extends Shape, S, B> = O extends PositionalShape
  ? { -readonly [K in keyof S]: Rebuilt<I, Required<S>[K], B> }
  : Rebuilt<O, S, Rebuilt<I, ElementOf<O, S>, B>>;

/** The types of {@link nest}. */
export interface NestShape<O extends Shape, I extends Shape> extends Shape {
  Accepts: O["Accepts"];
  Element: ElementOf<I, ElementOf<O, this["Source"]>>;
  Key: [outer: KeyOf<O, this["Source"]>, inner: KeyOf<I, ElementOf<O, this["Source"]>>];
  Rebuilt: NestRebuilt<O, I, this["Source"], this["Item"]>;
  Filtered: Rebuilt<O, this["Source"], Filtered<I, ElementOf<O, this["Source"]>, this["Item"]>>;
}

/**
 * The shape of containers inside a container, visited as one. The key is `[outer, inner]`, and an effect spans all
 * the elements, so one concurrency limit covers them all. Filtering drops inner elements, and keeps the outer shape.
 *
 * @example
 * map(
 *   nest(records, arrays),
 *   { a: [1, 2], b: [] },
 *   (n, [name, i]) => `${name}${i}=${n}`,
 * );
 * // => { a: ["a0=1", "a1=2"], b: [] }
 */
export function nest<O extends Shape, I extends Shape, H>(
  outer: Traversable<O>,
  inner: Filterable<I, H>,
): Filterable<NestShape<O, I>, H>;
export function nest<O extends Shape, I extends Shape, H>(
  outer: Traversable<O> & NonEmpty,
  inner: Traversable<I, H> & NonEmpty,
): Traversable<NestShape<O, I>, H> & NonEmpty;
export function nest<O extends Shape, I extends Shape, H>(
  outer: Traversable<O>,
  inner: Traversable<I, H>,
): Traversable<NestShape<O, I>, H>;
export function nest<O extends Shape, I extends Shape>(
  outer: Foldable<O>,
  inner: Foldable<I>,
): Foldable<NestShape<O, I>>;
export function nest(outer: Foldable, inner: Foldable): Foldable {
  checkShape(outer);
  checkShape(inner);
  return {
    walk: (source, visit) => walkNested(outer, inner, source, visit),
    pathOf: (key) => [...pathOfKey(outer, (key as Entry)[0]), ...pathOfKey(inner, (key as Entry)[1])],
    ...((outer.pull || inner.pull) && { pull: (source: unknown) => pullNested(outer, inner, source) }),
    ...("open" in outer &&
      "open" in inner && { open: (source: unknown) => openNested(outer as Traversable, inner as Traversable, source) }),
    ...(outer.hold && { hold: outer.hold.bind(outer) }),
    ...(overwrittenBy(inner) !== undefined && { "~overwrites": overwrittenBy(inner) }),
    ...("filterable" in inner && { filterable: true }),
    ...("nonEmpty" in outer && "nonEmpty" in inner && { nonEmpty: true }),
  };
}
