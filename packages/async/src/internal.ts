// What Wend's own packages share. It is no part of the public API.

export type { CallOptions, Rate, Rule, Start, Ticket } from "@wend/quota/internal";
export {
  abortWith,
  callForLater,
  checkCostFits,
  checkFields,
  checkOptions,
  clock,
  concurrencyOfBatches,
  contextIn,
  functionRule,
  isBoolean,
  isLimit,
  LATER,
  NOW,
  type OptionRules,
  onAbort,
  overriding,
  reasonOf,
  waitRule,
  watcherOf,
} from "@wend/quota/internal";
export { Distinct, identityOf } from "./operations/dedupe.js";
export { checkInOrder, type Loader } from "./operations/load-batch.js";
export { describeLookAlike, lookAlike } from "./operations/look-alike.js";
export { contentOf, KeyMap, ownTextOf } from "./operations/same-key.js";
export { checkOptionsStrictly, remembering } from "./released.js";
export { allOf } from "./scheduler/all-of.js";
export { checkResolvable } from "./scheduler/check-resolvable.js";
export { nextTurn } from "./scheduler/next-turn.js";
export { pacing } from "./scheduler/pacing.js";
export { schedule } from "./scheduler/schedule.js";
export { supplyElements } from "./sources/element-supply.js";
export { type BatchLimits, checkWeightOptions, Packer, weightRules } from "./sources/packer.js";
export { replayable } from "./task/replayable-supply.js";
