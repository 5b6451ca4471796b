export { concurrentEffects, type EffectEffect, sequentialEffects } from "./effect/effects.js";
export type * from "./effect/mentioned.js";
export { allPresent, type EffectOption, options } from "./effect/option.js";
export { allErrors, type EffectResult, firstError, results } from "./effect/result.js";
