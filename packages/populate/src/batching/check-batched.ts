import { type CallOptions, functionRule, isBoolean, type OptionRules, waitRule } from "@wend/async/internal";
import { MismatchError } from "@wend/kernel";
import { checkMatching, isFunction, type Matching } from "../matching/matching.js";

/** @internal The checked arguments of `batched`. */
export interface Settings extends Matching, Pick<CallOptions, "limiter" | "costOf" | "keyOf"> {
  readonly missing?: ((key: unknown) => unknown) | undefined;
  readonly maxWait?: number | undefined;
  readonly cache?: boolean | undefined;
}

const ownRules: OptionRules = {
  maxWait: ["milliseconds from 0 to 2147483647", (value) => value !== Infinity && waitRule[1](value)],
  cache: ["a boolean", isBoolean],
  limiter: ["what limiter(n) gives", (value) => isFunction(Object(value).run)],
  costOf: functionRule,
  keyOf: functionRule,
};

/** @internal */
export function checkBatched(loader: unknown, options: unknown): Settings {
  if (!isFunction(loader)) throw new MismatchError("a loader", loader, [], "the order is loader, options");
  return checkMatching("batched", loader, options, ownRules) as Settings;
}
