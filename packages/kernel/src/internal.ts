// What Wend's own packages share. It is no part of the public API.
export { Ancestors } from "./ancestors.js";
export { checkCount, checkEntry, checkIterable, readArray } from "./check-input.js";
export { checkKind } from "./check-kind.js";
export { isMapLike, isSetLike } from "./collections.js";
export { locateError } from "./errors.js";
export { isThenable } from "./is-thenable.js";
export { combineAll, combineMany } from "./monoid.js";
export { orThrow } from "./or-throw.js";
export { compareWith } from "./ordering.js";
export { popChildren, routesIn } from "./outline.js";
export { ownKeys, setOwn } from "./own-keys.js";
export { describeValue } from "./path.js";
export { isInvalid } from "./result.js";
export { RunningTotal } from "./running-total.js";
export { MutableStructure } from "./structures/mutable-structure.js";
export { Structure } from "./structures/structure.js";
export { shapeOfStructure } from "./structures/structure-shape.js";
export { ARGUMENT_ORDER, wrongContainer } from "./wrong-container.js";
