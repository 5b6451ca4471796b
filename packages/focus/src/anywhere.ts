import type { Traversable } from "@wend/core";
import type { AnywhereOptions } from "./anywhere-options.js";
import { searchShape } from "./search.js";
import type { Focus } from "./types/focus-shape.js";
import type { Literal, Pattern, Widened } from "./types/patterns.js";
import type { AnywhereStep, SoughtStep } from "./types/steps.js";

/**
 * Selects every match at any depth, the root included, in document order. It enters arrays, plain objects and the
 * values of Maps, and searches everywhere except inside a value that is finally selected. A pattern is as in
 * {@link where}. The source keeps its type, so a callback must return the element's.
 *
 * A guard is called with values of every kind, `null` included, whatever the type of its parameter.
 *
 * The composition law holds only for callbacks that neither make nor unmake a match.
 *
 * @example
 * const isNumber = (value: unknown) => typeof value === "number";
 * map(anywhere<number>(isNumber), { a: [1, "x", { b: 2 }] }, (n) => -n); // => { a: [-1, "x", { b: -2 }] }
 */
export function anywhere<A>(guard: (value: unknown) => value is A, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
export function anywhere<A>(test: (value: unknown) => boolean, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
// A guard with overloads is typed by its last one, unless it is matched against two signatures.
export function anywhere<A>(
  guard: { (value: A): value is A; (value: never, ...others: never[]): unknown },
  options?: AnywhereOptions,
): Focus<[AnywhereStep<A>]>;
// Two type parameters, so that a call with one type argument passes this by.
export function anywhere<const P extends Literal, A extends Widened<P>>(
  pattern: P,
  options?: AnywhereOptions,
): Focus<[SoughtStep<A, P>]>;
export function anywhere<A extends object>(pattern: Pattern<A>, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
export function anywhere(guard: unknown, options?: AnywhereOptions): Traversable {
  return searchShape(guard, options);
}
