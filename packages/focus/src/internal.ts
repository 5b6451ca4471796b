// What Wend's own packages share. It is no part of the public API.
export { isListOfRoots } from "./children.js";
export { checkNothingIsHidden, checkStart, kindOf, type Query, skipTheLink } from "./query.js";
export { SKIP_THE_LINK } from "./released.js";
export type { Stepped } from "./shape-of-steps.js";
