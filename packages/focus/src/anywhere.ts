import type { Traversable } from "@wend/core";
import type { AnywhereOptions, UnskippingOptions } from "./anywhere-options.js";
import type { Named } from "./named.js";
import { searchShape } from "./search.js";
import type { Focus } from "./types/focus-shape.js";
import type { Literal, Pattern, Tags, Widened } from "./types/patterns.js";
import type { AnywhereStep, Declared, Exhaustive, NamedStep, SoughtStep } from "./types/steps.js";

/**
 * Selects every match at any depth, the root included, in document order. It enters arrays, plain objects and the
 * values of Maps, and searches everywhere except inside a value that is finally selected. Of an instance that `enter`
 * accepts, it reads the own enumerable properties. It never searches a callback's result.
 *
 * A pattern is as in {@link where}, and {@link named} matches by key. If a callback gives the element's type, the
 * source keeps its own. Another type shows at every depth, beside the old one where a value may or may not match.
 *
 * A guard is called with values of every kind, `null` included, whatever the type of its parameter.
 *
 * The composition law holds only for callbacks that neither make nor unmake a match.
 *
 * @example
 * const isNumber = (value: unknown) => typeof value === "number";
 * map(anywhere<number>(isNumber), { a: [1, "x", { b: 2 }] }, (n) => -n);
 * // => { a: [-1, "x", { b: -2 }] }
 */
export function anywhere<A, _Inferred>(
  guard: (value: unknown) => value is A,
  options?: UnskippingOptions,
): Focus<[AnywhereStep<A> & Exhaustive]>;
// `anywhere<A>(guard)` skips the first overload, which has two type parameters, and lands here. It is not `Exhaustive`,
// since an explicit `A` may be wider than what the guard accepts.
export function anywhere<A>(guard: (value: unknown) => value is A, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
export function anywhere<A>(test: (value: unknown) => boolean, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
// A guard with overloads is typed by its last one, unless it is matched against two signatures.
export function anywhere<A>(
  guard: { (value: A): value is A; (value: never, ...others: never[]): unknown },
  options?: AnywhereOptions,
): Focus<[AnywhereStep<A>]>;
export function anywhere<A, List>(
  names: Named<A, List>,
  options?: UnskippingOptions,
): Focus<[NamedStep<A, List> & Exhaustive]>;
export function anywhere<A, List = readonly (PropertyKey | RegExp)[]>(
  names: Named<A, List> | Named<unknown, List>,
  options?: AnywhereOptions,
): Focus<[NamedStep<A, List>]>;
// These have two type parameters, so that a call with one type argument skips them.
export function anywhere<const P extends Literal, A extends Widened<P>>(
  pattern: P,
  options?: UnskippingOptions,
): Focus<[SoughtStep<A, P> & Exhaustive]>;
export function anywhere<const P extends Literal, A extends Widened<P>>(
  pattern: P,
  options?: AnywhereOptions,
): Focus<[SoughtStep<A, P>]>;
// Without `object`, a string would be accepted as a pattern, since it has properties such as `length`.
export function anywhere<A extends object>(
  pattern: Tags<A> & object,
  options?: UnskippingOptions,
): Focus<[AnywhereStep<A> & Declared & Exhaustive]>;
export function anywhere<A extends object>(
  pattern: Pattern<A> & object,
  options?: AnywhereOptions,
): Focus<[AnywhereStep<A> & Declared]>;
export function anywhere(guard: unknown, options?: AnywhereOptions): Traversable {
  return searchShape(guard, options);
}
