import type { Contents } from "./contents.js";
import type { Shape } from "./shape.js";
import type { Traversable } from "./traversable.js";

/** The types of a container with elements on two sides. The members of Shape describe the right side. */
export interface BiShape extends Shape {
  /** Filled in: the type of the new elements on the left. */
  LeftItem: unknown;
  /** The elements on the left of `Source`. */
  Left: unknown;
  /** `Source` with a `LeftItem` for each left element and an `Item` for each right one. */
  RebuiltBoth: unknown;
}

/** The left elements of container `S`. */
export type LeftOf<T extends BiShape, S> = (T & { Source: S })["Left"];

/** Container `S` with an `A` for each left element and a `B` for each right one. */
export type RebuiltBoth<T extends BiShape, S, A, B> = (T & { Source: S; LeftItem: A; Item: B })["RebuiltBoth"];

/** The elements of both sides in one list. Each key is the position of the element's entry, so 0 in a pair. */
export interface BiContents extends Contents {
  readonly isLeft: (position: number) => boolean;
}

/** A shape with elements on two sides, such as a pair or a Result. As a Traversable it visits the right side. */
export interface Bitraversable<T extends BiShape = BiShape> extends Traversable<T> {
  openBoth(source: T["Accepts"]): BiContents;
}
