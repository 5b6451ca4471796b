import type { Traversable } from "@wend/core";
import type { AnywhereOptions } from "./anywhere-options.js";
import { searchShape } from "./search.js";
import type { Focus } from "./types/focus-shape.js";
import type { AnywhereStep } from "./types/steps.js";

/** Some of the properties of an `A`, with a plain object in it as a pattern too. */
export type Pattern<A> = { readonly [K in keyof A]?: A[K] | NoInfer<A[K] extends object ? Pattern<A[K]> : never> };

/**
 * Selects every match at any depth, the root included, in document order. It enters arrays, plain objects and the
 * values of Maps. If the next step names a property, it searches on in a match's other properties, and otherwise it
 * takes the match whole. The source keeps its type, so a callback must return the element's.
 *
 * The composition law holds only for callbacks that neither make nor unmake a match.
 *
 * @example
 * const isNumber = (value: unknown) => typeof value === "number";
 * map(anywhere<number>(isNumber), { a: [1, "x", { b: 2 }] }, (n) => -n); // => { a: [-1, "x", { b: -2 }] }
 */
export function anywhere<A>(guard: (value: unknown) => value is A, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
export function anywhere<A>(test: (value: unknown) => boolean, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
export function anywhere<A extends object>(pattern: Pattern<A>, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
export function anywhere(guard: unknown, options?: AnywhereOptions): Traversable {
  return searchShape(guard, options);
}
