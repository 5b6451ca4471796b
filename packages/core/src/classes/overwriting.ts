import type { Foldable } from "./foldable.js";

/** A shape that sets one property of each result itself, as `nodes` sets the children. */
export interface Overwriting {
  readonly "~overwrites"?: PropertyKey | undefined;
}

/** The property of a result to which a write would be lost, if the shape has one. */
export function overwrittenBy(shape: Foldable): PropertyKey | undefined {
  return (shape as Overwriting)["~overwrites"];
}
