export { type Skip, type Splice, skip, splice } from "./answers.js";
export { foldUp, foldUpAsync } from "./fold-up.js";
export type * from "./mentioned.js";
export type { NodePlace } from "./place.js";
export { rewrite, rewriteAsync } from "./rewrite.js";
