import type { Callback } from "@wend/core";
import { type CallOptions, type OptionRules, overriding, type Refused } from "@wend/quota/internal";

/** @internal Options under which an element that the limiter can never let through fails by itself. */
export function settlingOptions(options: CallOptions, ownRules?: OptionRules): CallOptions {
  return options.limiter ? overriding(options, { "~settles": true }, ownRules) : options;
}

/** @internal A callback that tells how `f` settled, or why the limiter refused it. */
export function settling(f: Callback, onFailure?: () => void): Callback {
  return async (element, key, context): Promise<PromiseSettledResult<unknown>> => {
    try {
      const refusal = (context as Refused)["~refusal"];
      if (refusal) throw refusal[0];
      return { status: "fulfilled", value: await f(element, key, context) };
    } catch (reason) {
      onFailure?.();
      return { status: "rejected", reason };
    }
  };
}
