export { type IterableShape, iterables } from "./iterables.js";
export type * from "./mentioned.js";
export { type StringShape, strings } from "./strings.js";
