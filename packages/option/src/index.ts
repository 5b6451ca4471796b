export { isOption, type None, none, type Option, type Some, some } from "@wend/kernel";
export { allPresent, type OptionEffect } from "./all-present.js";
export { flatMapOption, flattenOption, mapOption, mergeOptions, recoverOption } from "./combine-options.js";
export { someIf, tryOption } from "./make-option.js";
export type * from "./mentioned.js";
export { fromNullable, type NullableShape, nullables, toNullable, toUndefined } from "./nullables.js";
export { type OptionShape, options } from "./options.js";
export { isNone, isSome, matchOption, optionOr, optionOrElse, optionOrThrow } from "./read-option.js";
