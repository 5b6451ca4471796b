/**
 * The types of a kind of container, as a function at the type level. Wend fills in `Source` and `Item`; a shape
 * extends this interface and computes the other members from them.
 *
 * @example
 * interface Box<A> { content: A }
 * interface BoxShape extends Shape {
 *   Accepts: Box<unknown>;
 *   Element: this["Source"] extends Box<infer A> ? A : never;
 *   Key: number;
 *   Rebuilt: Box<this["Item"]>;
 * }
 */
export interface Shape {
  /** Filled in: the type of the container that was passed. */
  Source: unknown;
  /** Filled in: the type of the new elements. */
  Item: unknown;
  /** Every container that this shape takes. */
  Accepts: unknown;
  /** The elements of `Source`. */
  Element: unknown;
  /** The keys of `Source`. */
  Key: unknown;
  /** `Source` with each element replaced by an `Item`. */
  Rebuilt: unknown;
  /** What `Source` must also be, for a shape that cannot say in `Accepts` which containers it takes. */
  Requires?: unknown;
}

/** A shape whose sources have a type for each property, as tuples and records do. `sequence` keeps those types. */
export interface PositionalShape extends Shape {
  Positional: true;
}

/** Container `S` as an argument. It is just `S`, unless the shape has more to require of it. */
export type Fitting<T extends Shape, S> = S & NoInfer<(T & { Source: S })["Requires"]>;

/** The elements of container `S`. */
export type ElementOf<T extends Shape, S> = (T & { Source: S })["Element"];

/** The keys of container `S`. */
export type KeyOf<T extends Shape, S> = (T & { Source: S })["Key"];

/** Container `S` with elements of type `B`. */
export type Rebuilt<T extends Shape, S, B> = (T & { Source: S; Item: B })["Rebuilt"];

/** Container `S` with any number of elements of type `B`: the shape's `Filtered` member, if it has one. */
export type Filtered<T extends Shape, S, B> = T extends { Filtered: unknown }
  ? (T & { Source: S; Item: B })["Filtered"]
  : Rebuilt<T, S, B>;

/** A callback that gets each element of container `S` with its key. */
export type Visitor<T extends Shape, S, B> = (element: ElementOf<T, S>, key: KeyOf<T, S>) => B;

/** A fold's callback: it gets the accumulator, then each element of container `S` with its key. */
export type Reducer<T extends Shape, S, B, R = B> = (accumulator: B, element: ElementOf<T, S>, key: KeyOf<T, S>) => R;

/**
 * A fold's callback that takes an initial value of type `I`. The accumulator has a type parameter of its own, because
 * one shared with an annotated callback would narrow an initial `0` to the type `0`.
 */
export type StartingFrom<I> = (accumulator: I, element: never, key: never) => unknown;

/** Ties a shape's value to its types. `H` is what its containers can hold, such as `string` for strings. */
export interface Shaped<T extends Shape, H = unknown> {
  /** Never set: it exists for inference. */
  readonly "~types"?: { readonly shape: T; readonly holds: H };
}

/** No value has this type. Beside a type parameter, it makes an array literal infer as a tuple. */
export type TupleHint = [never];
