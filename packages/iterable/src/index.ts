export { type IterableShape, iterables } from "./iterables.js";
export { type StringShape, strings } from "./strings.js";
