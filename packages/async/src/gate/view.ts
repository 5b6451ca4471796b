import type { Limiter } from "../scheduler/options.js";
import type { Gate } from "./gate.js";
import type { Call, Ticket } from "./ticket.js";

/** @internal What stands behind one of Wend's limiters. The limiter of a callback's context has its `ticket` too. */
export interface View {
  readonly gate: Gate;
  readonly ticket: Ticket | undefined;
  /** Set if the limiter serves one call, which has been made already. */
  readonly call: Call | undefined;
}

/** @internal It is `undefined` for a user's own Limiter. */
export function viewOf(limiter: Limiter | undefined): View | undefined {
  return (limiter as { "~view"?: () => View } | undefined)?.["~view"]?.();
}
