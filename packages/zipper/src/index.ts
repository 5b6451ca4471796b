export type * from "./mentioned.js";
export { Zipper, type ZipperAction, type ZipperJSON } from "./zipper.js";
export { type ZipperShape, zippers } from "./zippers.js";
