import type { ElementOf, KeyOf, Shape } from "@wend/core";
import type { AsyncContext, OptionsFor } from "@wend/quota";

/** A callback that gets each element that shape `T` finds in `S`, the shape's key for it, and a signal. */
export type ShapeVisitor<T extends Shape, S, R> = (
  element: ElementOf<T, S>,
  key: KeyOf<T, S>,
  context: AsyncContext,
) => R;

/** Options `O` of work on the elements that shape `T` finds in `S`. */
export type ShapeOptions<O, T extends Shape, S> = OptionsFor<O, ElementOf<T, S>, KeyOf<T, S>>;

/** Rules out a shape whose containers hold only `H`, unless a settled result is one. */
export type HoldingSettled<H> = NoInfer<
  [PromiseSettledResult<never>] extends [H] ? unknown : { "~cannot hold settled results, only": H }
>;

/**
 * A shape as the first argument of a function that also takes a source there. `Z` is inferred only from a shape. Such a
 * function has one signature, because one with overloads loses its types when it is passed on, as in `.then(all)`.
 */
export interface ShapeArgument<Z> {
  readonly walk: (source: never, visit: never) => void;
  readonly "~types"?: Z;
}

/** `Yes` if the first argument was a {@link ShapeArgument}, and else `No`. */
export type IfShape<Z, Yes, No> = unknown extends NoInfer<Z> ? No : Yes;

/** The types of a {@link ShapeArgument}. */
export type ShapeIn<Z> = Z extends { readonly shape: infer T extends Shape } ? T : Shape;
