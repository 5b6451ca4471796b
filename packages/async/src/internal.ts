// What Wend's own packages share. It is no part of the public API.

export type { Rate } from "./gate/quota.js";
export type { Rule, Ticket } from "./gate/ticket.js";
export { clock, LATER, NOW } from "./gate/time.js";
export { remembering } from "./released.js";
export { checkFields } from "./scheduler/check-fields.js";
export { overriding } from "./scheduler/check-options.js";
export { pacing } from "./scheduler/pacing.js";
export { supplyElements } from "./sources/element-supply.js";
export { replayable } from "./task/replayable-supply.js";
