// What Wend's own packages share. It is no part of the public API.
export { checkStep, isYes } from "./answers.js";
export { checkMonad, checkShape } from "./check-instance.js";
export { selectContents } from "./contents.js";
export { requireMembers } from "./define-applicative.js";
export type { StartingFrom } from "./fold.js";
export { MutableStructure } from "./mutable-structure.js";
export { observe } from "./observed.js";
export type { TupleHint } from "./shape.js";
export { Structure, structureShape } from "./structure.js";
export { type IteratorSupply, supplyFrom } from "./supply.js";
export { open } from "./traversable.js";
export { walkIterable } from "./walk-iterable.js";
