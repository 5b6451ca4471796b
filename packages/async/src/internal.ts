// What Wend's own packages share. It is no part of the public API.

export { overriding } from "./scheduler/options.js";
export { pacing } from "./scheduler/pacing.js";
export { supplyElements } from "./sources/element-supply.js";
// `remembering` is the name that the released @wend/interop imports.
export { replayable, replayable as remembering } from "./task/replayable-supply.js";
