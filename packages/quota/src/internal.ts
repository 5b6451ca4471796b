// What Wend's own packages share. It is no part of the public API.

export { checkCostFits } from "./gate/check-cost.js";
export type { Rate, Rule, Start, Ticket } from "./gate/parts.js";
export { clock, LATER, NOW } from "./gate/time.js";
export { callForLater } from "./hooks/later.js";
export { inheritedLimiters, runStep } from "./hooks/tasks.js";
export { checkFields } from "./options/check-fields.js";
export { checkOptions, checkOptionValues, overriding } from "./options/check-options.js";
export { checkFiniteWait } from "./options/check-wait.js";
export { type Entrance, type Gated, type Refused, type Slot, watcherOf } from "./options/entrance.js";
export {
  concurrencyOfBatches,
  countRule,
  functionRule,
  isBoolean,
  isLimit,
  type OptionRule,
  type OptionRules,
  orderedRule,
  waitRule,
} from "./options/option-rules.js";
export type { CallOptions } from "./options/options.js";
export { abortWith, platformError, reasonOf } from "./signals/abort-reason.js";
export { type Call, Cancellation } from "./signals/cancellation.js";
export { contextIn } from "./signals/context-in.js";
export { linkedController } from "./signals/linked-controller.js";
export { onAbort } from "./signals/on-abort.js";
