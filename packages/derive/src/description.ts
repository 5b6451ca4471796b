import { elementPart, type Part, type Search } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";

/** Stands for an element while a description is checked against its type. */
export interface Hole {
  readonly "~element": "this";
}

/** Stands for an element of another type. Whatever differs between the two holds elements. */
export interface OtherHole {
  readonly "~element": "other";
}

/** Says where the elements are in a type. `X` is that type around a Hole, and `Y` the same around an OtherHole. */
export interface Description<X, Y> {
  /** Never set: it exists for type checking. */
  readonly "~describes": (these: [X, Y]) => [X, Y];
}

/** What the compiler says of a description that finds an element where the type has none. */
export type NoElements =
  "Nothing here holds the type parameter. If the type has no type parameter, use focus from @wend/focus in place of derive";

/** In a union with what is expected, this puts {@link NoElements} in the error when `X` holds no element. */
export type Hint<X, Y> = [X] extends [Y] ? NoElements : never;

/** @internal */
export interface DescribedPart extends Part<Search> {
  /** Whether the property that it describes may be missing. */
  readonly optional?: boolean;
}

/** @internal */
export function described<X, Y>(part: DescribedPart): Description<X, Y> {
  return part as unknown as Description<X, Y>;
}

/** @internal */
export function partOf(description: unknown, ...path: unknown[]): DescribedPart {
  if (typeof (description as DescribedPart | undefined)?.visit === "function") return description as DescribedPart;
  throw new MismatchError("a description", description, path);
}

/** Describes an element. */
export const element: Description<Hole, OtherHole> = /* @__PURE__ */ described(elementPart);
