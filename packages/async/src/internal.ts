// What Wend's own packages share. It is no part of the public API.

export { remembering } from "./released.js";
export { overriding } from "./scheduler/check-options.js";
export { pacing } from "./scheduler/pacing.js";
export { supplyElements } from "./sources/element-supply.js";
export { replayable } from "./task/replayable-supply.js";
