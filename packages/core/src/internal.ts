// What Wend's own packages share. It is no part of the public API.
export { aBoolean, aStep, checkAnswer, isYes, wrongAnswer } from "./checks/check-answer.js";
export { checkCallback, checkMonad, checkShape, requireMembers } from "./checks/check-instance.js";
export type { StartingFrom, TupleHint } from "./classes/shape.js";
export { discardingValues, trimmed, VoidResults } from "./engine/discard.js";
export { cleaningUp } from "./engine/guarded.js";
export { type IteratorSupply, supplyFrom } from "./engine/iterator-supply.js";
export { acceptingWithPaths, locateStarted } from "./engine/located-supply.js";
export { observe } from "./engine/observe-promises.js";
export { open, pathInWalk, walkWith } from "./engine/read-source.js";
export { byPosition, selectContents } from "./engine/select-contents.js";
export { WalkChecker } from "./engine/walk-checker.js";
export { walkIterable } from "./engine/walk-iterable.js";
export { filteredByTest } from "./filter/filtered-contents.js";
export { foldInLoop } from "./fold/fold-in-loop.js";
export { checkStep, MutableStructure, Structure, structureShape } from "./released.js";
export { buildFromParts } from "./traverse/build-from-parts.js";
