export type { ArrayEffect } from "./array-effect.js";
export {
  type ArrayElement,
  type ArrayShape,
  arrays,
  type NonEmptyArrayShape,
  nonEmptyArrays,
  type SameLength,
} from "./arrays.js";
export { combinations } from "./combinations.js";
export type * from "./mentioned.js";
export { type TypedArray, type TypedArrayShape, typedArrays } from "./typed-arrays.js";
export { zipped } from "./zipped.js";
