// What Wend's own packages share. It is no part of the public API.
export { checkStep, isYes } from "./checks/check-answer.js";
export { checkMonad, checkShape, requireMembers } from "./checks/check-instance.js";
export type { StartingFrom, TupleHint } from "./classes/shape.js";
export { cleaningUp } from "./engine/guarded.js";
export { type IteratorSupply, supplyFrom } from "./engine/iterator-supply.js";
export { observe } from "./engine/observe-promises.js";
export { open } from "./engine/read-source.js";
export { selectContents } from "./engine/select-contents.js";
export { walkIterable } from "./engine/walk-iterable.js";
export { MutableStructure, Structure, structureShape } from "./released.js";
