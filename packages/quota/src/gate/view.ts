import type { AsyncContext, CallOptions, Limiter } from "../options/options.js";
import { holderOnStack, nearer } from "./call-stack.js";
import type { Call, Gate, Holder, Ticket } from "./parts.js";

/** @internal What stands behind one of Wend's limiters: a gate, as seen from outside or from inside one callback. */
export interface View {
  readonly gate: Gate;
  /** The callback, in the limiter of its context. */
  readonly holder: Holder | undefined;
  /** The callback's holders at other gates, which the holder itself lets go of when it ends. */
  readonly others: readonly Holder[];
  /** Gives the limiter that shows a view to users. */
  readonly limiterOf: (view: View) => Limiter;
  /** The callback's context, whose signal its nested calls obey. */
  context: AsyncContext | undefined;
  /** Whether a try has been paid for and not yet made. A callback's start pays for one. */
  isPaid: boolean;
  /** The tickets that have paid for the present try, where that is not the callback's start. */
  tickets?: readonly Ticket[] | undefined;
  /** Set if the callback keeps its slots while it waits to try again. */
  keepsSlots?: boolean | undefined;
  /** Set if the limiter serves one call, which has been made already. */
  readonly call?: Call;
}

/** @internal It is `undefined` for a user's own Limiter. */
export function viewOf(limiter: Limiter | undefined): View | undefined {
  return (limiter as { "~viewpoint"?: () => View } | undefined)?.["~viewpoint"]?.();
}

/** @internal The view from inside a callback that has just been paid for. */
export function viewInside({ limiterOf }: View, holder: Holder, keepsSlots?: boolean): View {
  return {
    gate: holder.gate,
    holder,
    others: holder.others,
    limiterOf,
    context: undefined,
    isPaid: true,
    tickets: undefined,
    keepsSlots,
  };
}

/** @internal All the holders of a callback, its own first. */
export function holdersOf(view: View | undefined): Holder[] {
  return view?.holder ? [view.holder, ...view.others] : [];
}

/** @internal The callback that is making a call now: the one on the call stack, or one whose context the call has. */
export function callerOf({ gate, holder }: View, options: CallOptions | undefined): Holder | undefined {
  const held = nearer(gate, holderOnStack(), viewOf(options?.["~held"])?.holder);
  return nearer(gate, nearer(gate, held, viewOf(options?.limiter)?.holder), holder);
}

/** @internal The holders of a Task's branch, one at each of its gates. Any other callback has none. */
export function branchOf(view: View | undefined): Holder[] {
  return view?.holder?.call.isTask ? holdersOf(view) : [];
}
