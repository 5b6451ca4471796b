// What Wend's own packages share. It is no part of the public API.
export { checkStart, kindOf, type Query, SKIP_THE_LINK } from "./query.js";
export type { Stepped } from "./shape-of-steps.js";
