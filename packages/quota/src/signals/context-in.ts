import { isPlainObject } from "@wend/kernel/internal";
import type { AsyncContext, CallOptions } from "../options/options.js";

/** A copy of any other instance that has a signal, such as a Request, would be broken. */
function canBeCopied(holder: object): boolean {
  return isPlainObject(holder) || holder instanceof AbortController;
}

/** @internal A wrapped callback's last argument, if it is a context: a plain object with a signal, or a controller. */
export function contextIn(parameters: readonly unknown[]): AsyncContext | undefined {
  const last = parameters.at(-1) as (AsyncContext & CallOptions) | undefined;
  // Reading the signal of a callback's own context makes one, which takes microseconds.
  if (last?.["~held"] && "signal" in last) return last;
  return typeof last?.signal?.addEventListener === "function" && canBeCopied(last) ? last : undefined;
}
