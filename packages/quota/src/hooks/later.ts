import { callFrom } from "../gate/nesting.js";
import { callerOf, viewOf } from "../gate/view.js";
import { watched } from "../gate/watched.js";
import type { CallOptions, Limiter } from "../options/options.js";

/**
 * @internal Makes a call that will ask for its slot later. `start` gets a limiter through which that may be the slot of
 * the callback that makes the call now. It gets `undefined` outside any callback, and for a user's own Limiter.
 */
export function callForLater<A>(
  limiter: Limiter,
  context: CallOptions | undefined,
  start: (lender: Limiter | undefined) => Promise<A>,
): Promise<A> {
  const view = viewOf(limiter);
  const caller = view && callerOf(view, context);
  if (!caller) return start(undefined);
  const call = callFrom(caller);
  return watched(call, () => start(view.limiterOf({ ...view, call })));
}
