import { checkCallback } from "@wend/kernel/internal";
import { checkHas } from "../checks/check-instance.js";
import type { Contravariant, Functor, Invariant } from "../classes/functor.js";
import type { ElementOf, Rebuilt, Shape } from "../classes/shape.js";
import type { NestShape } from "../shapes/nest.js";
import { type Mappable, map } from "./map.js";

/** A shape that {@link imap} takes. */
export type Adaptable<T extends Shape = Shape> = Mappable<T> | Contravariant<T> | Invariant<T>;

type Convert = (value: unknown) => unknown;

function checkAdaptable(shape: Adaptable): void {
  checkHas(shape, "a shape, such as arrays or predicates", "open", "map", "contramap", "imap");
}

/**
 * Adapts something that takes values in, by converting each value first.
 *
 * @example
 * const isLong = contramap(
 *   predicates,
 *   (n: number) => n > 3,
 *   (word: string) => word.length,
 * );
 * isLong("wend"); // => true
 */
export function contramap<T extends Shape, S extends T["Accepts"], B>(
  shape: Contravariant<T>,
  source: S,
  f: (value: B) => NoInfer<ElementOf<T, S>>,
): Rebuilt<T, S, B>;
export function contramap(shape: Contravariant, source: unknown, f: Convert): unknown {
  return checkHas(shape, "a Contravariant, such as predicates", "contramap").contramap(source, checkCallback(f));
}

/**
 * Moves something to another type, given a conversion each way.
 *
 * @example
 * const digits = imap(monoids, sumMonoid, String, Number);
 * digits.combine("2", "40"); // => "42"
 */
export function imap<T extends Shape, S extends T["Accepts"], B>(
  shape: Adaptable<T>,
  source: S,
  to: (value: ElementOf<T, S>) => B,
  from: (value: NoInfer<B>) => NoInfer<ElementOf<T, S>>,
): Rebuilt<T, S, B>;
export function imap(shape: Adaptable, source: unknown, to: Convert, from: Convert): unknown {
  checkAdaptable(shape);
  checkCallback(to);
  checkCallback(from);
  if ("imap" in shape) return shape.imap(source, to, from);
  return "contramap" in shape ? shape.contramap(source, from) : map(shape, source, (value) => to(value));
}

/**
 * {@link nest} for shapes that cannot be visited. Two of one direction give a Functor, two of opposite directions
 * give a Contravariant, and an Invariant on either side gives an Invariant.
 *
 * @example
 * const checks = [(n: number) => n > 0, (n: number) => n > 9];
 * const adapted = contramap(
 *   nestFunctors(arrays, predicates),
 *   checks,
 *   (word: string) => word.length,
 * );
 * adapted.map((check) => check("wend")); // => [true, false]
 */
export function nestFunctors<O extends Shape, I extends Shape>(
  ...shapes: [outer: Mappable<O>, inner: Mappable<I>] | [outer: Contravariant<O>, inner: Contravariant<I>]
): Functor<NestShape<O, I>>;
export function nestFunctors<O extends Shape, I extends Shape>(
  ...shapes: [outer: Mappable<O>, inner: Contravariant<I>] | [outer: Contravariant<O>, inner: Mappable<I>]
): Contravariant<NestShape<O, I>>;
export function nestFunctors<O extends Shape, I extends Shape>(
  outer: Adaptable<O>,
  inner: Adaptable<I>,
): Invariant<NestShape<O, I>>;
export function nestFunctors(outer: Adaptable, inner: Adaptable): Adaptable {
  checkAdaptable(outer);
  checkAdaptable(inner);
  const both = (source: unknown, to: Convert, from: Convert): unknown =>
    imap(
      outer,
      source,
      (part) => imap(inner, part, to, from),
      (part) => imap(inner, part, from, to),
    );
  if ("imap" in outer || "imap" in inner) return { imap: both };
  // Each side uses only the direction that it needs, so one function can stand for both.
  if ("contramap" in outer !== "contramap" in inner) return { contramap: (source, f) => both(source, f, f) };
  if ("contramap" in outer || "contramap" in inner) return { map: (source, f) => both(source, f, f) };
  return {
    map: (source, f) =>
      map(outer, source, (part, outerKey) => map(inner, part, (element, innerKey) => f(element, [outerKey, innerKey]))),
  };
}
