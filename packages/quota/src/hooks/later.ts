import { callFrom } from "../gate/nesting.js";
import { callerOf, viewOf } from "../gate/view.js";
import { watched } from "../gate/watched.js";
import type { CallOptions, Limiter } from "../options/options.js";

/**
 * @internal For work that is requested now and asks for its slot later, as a key of `batched` is. `start` gets a
 * limiter through which that work can borrow the slot of the callback that is running now. It gets `undefined` outside
 * any callback, and for a user's own Limiter.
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
