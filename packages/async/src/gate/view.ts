import type { Limiter } from "../scheduler/options.js";
import type { Gate } from "./gate.js";
import type { Ticket } from "./ticket.js";

/** @internal What stands behind one of Wend's limiters. The limiter of a callback's context has its `ticket` too. */
export interface View {
  readonly gate: Gate;
  readonly ticket: Ticket | undefined;
}

/** @internal It is `undefined` for a user's own Limiter. */
export function viewOf(limiter: Limiter | undefined): View | undefined {
  return (limiter as { "~view"?: () => View } | undefined)?.["~view"]?.();
}
