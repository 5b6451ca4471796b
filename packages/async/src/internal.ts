// What Wend's own packages share. It is no part of the public API.

export type { Rate } from "./gate/quota.js";
export type { Rule, Ticket } from "./gate/ticket.js";
export { clock, LATER, NOW } from "./gate/time.js";
export { Distinct, identityOf } from "./operations/dedupe.js";
export { checkInOrder, type Loader } from "./operations/load-batch.js";
export { describeLookAlike, lookAlike } from "./operations/look-alike.js";
export { contentOf, KeyMap, ownTextOf } from "./operations/same-key.js";
export { checkOptionsStrictly, remembering } from "./released.js";
export { abortWith, reasonOf } from "./scheduler/abort-reason.js";
export { allOf } from "./scheduler/all-of.js";
export { checkFields } from "./scheduler/check-fields.js";
export { checkOptions, overriding } from "./scheduler/check-options.js";
export { checkResolvable } from "./scheduler/check-resolvable.js";
export { checkFiniteWait } from "./scheduler/check-wait.js";
export { contextIn } from "./scheduler/context-in.js";
export { type Gated, watcherOf } from "./scheduler/entrance.js";
export { nextTurn } from "./scheduler/next-turn.js";
export { onAbort } from "./scheduler/on-abort.js";
export { concurrencyOfBatches, isLimit } from "./scheduler/option-rules.js";
export type { CallOptions } from "./scheduler/options.js";
export { pacing } from "./scheduler/pacing.js";
export { schedule } from "./scheduler/schedule.js";
export { supplyElements } from "./sources/element-supply.js";
export { replayable } from "./task/replayable-supply.js";
