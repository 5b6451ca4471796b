import {
  type Applicative,
  type Effect,
  foldLeft,
  foldMap,
  foldRight,
  map,
  type Rebuilt,
  type Shape,
  type Traversable,
  traverse,
  type Wrapped,
} from "@wend/core";
import { requireMembers } from "@wend/core/internal";
import type { Err } from "@wend/kernel";
import type {} from "fp-ts/HKT.js";
import type { Applicative3C } from "fp-ts/lib/Applicative.js";
import type { Monoid } from "fp-ts/lib/Monoid.js";
import type { Traversable2C } from "fp-ts/lib/Traversable.js";
import { type FpApplicative, fromApplicative } from "./from-applicative.js";

// One URI serves every effect, and one every shape: the parameter that an instance fixes says which one it is.
declare module "fp-ts/HKT.js" {
  interface URItoKind3<R, E, A> {
    readonly "wend/Effect": E extends [infer F extends Effect, infer Source]
      ? Wrapped<F, [Source] extends [never] ? Err<R> : Source, A>
      : never;
  }
  interface URItoKind2<E, A> {
    readonly "wend/Shape": E extends [infer T extends Shape, infer Source] ? Rebuilt<T, Source, A> : never;
  }
}

type Convert = (value: unknown) => unknown;

/**
 * An effect as an fp-ts Applicative. Error types are inferred; for an effect that carries another type, as a State
 * does, give the type of a callback's result as `R`. fp-ts calls every callback itself, so no limit or early exit applies.
 *
 * @example
 * import { toApplicative } from "@wend/interop/fp-ts";
 * import * as A from "fp-ts/lib/Array.js";
 * A.traverse(toApplicative(firstError))((n: number) => ok(-n))([1, 2]);
 * // => ok([-1, -2])
 */
export function toApplicative<F extends Effect, R = never>(
  effect: Applicative<F>,
): Applicative3C<"wend/Effect", [F, R]>;
export function toApplicative(effect: Applicative): unknown {
  requireMembers(effect, "of", "map", "map2");
  return {
    URI: "wend/Effect",
    of: (value: unknown) => effect.of(value),
    map: (result: unknown, f: Convert) => effect.map(result, (value) => f(value)),
    ap: (first: unknown, second: unknown) => effect.map2(first, second, (f, value) => (f as Convert)(value)),
  };
}

/**
 * A shape as an fp-ts Traversable. For a shape whose containers differ in their keys, give a container's type as `S`.
 *
 * @example
 * import { toTraversable } from "@wend/interop/fp-ts";
 * import * as O from "fp-ts/lib/Option.js";
 * toTraversable(sets).sequence(O.Applicative)(new Set([O.some(1)]));
 * // => O.some(new Set([1]))
 */
export function toTraversable<T extends Shape, S extends T["Accepts"] = T["Accepts"]>(
  shape: Traversable<T>,
): Traversable2C<"wend/Shape", [T, S]>;
export function toTraversable(shape: Traversable): unknown {
  requireMembers(shape, "walk", "open");
  type Combine = (a: unknown, b: unknown) => unknown;
  const traverseBy = (instance: FpApplicative, source: unknown, f: Convert): unknown =>
    traverse(shape, fromApplicative(instance) as unknown as Applicative, source, (element) => f(element));
  return {
    URI: "wend/Shape",
    map: (source: unknown, f: Convert) => map(shape, source, (element) => f(element)),
    reduce: (source: unknown, initial: unknown, f: Combine) =>
      foldLeft(shape, source, initial, (total, element) => f(total, element)),
    reduceRight: (source: unknown, initial: unknown, f: Combine) =>
      foldRight(shape, source, initial, (total, element) => f(element, total)),
    foldMap: (monoid: Monoid<unknown>) => (source: unknown, f: Convert) =>
      foldMap(shape, { empty: monoid.empty, combine: monoid.concat }, source, (element) => f(element)),
    traverse: (instance: FpApplicative) => (source: unknown, f: Convert) => traverseBy(instance, source, f),
    sequence: (instance: FpApplicative) => (source: unknown) => traverseBy(instance, source, (result) => result),
  };
}
