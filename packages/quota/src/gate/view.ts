import type { AsyncContext, CallOptions, Limiter } from "../options/options.js";
import { holderOnStack, nearer } from "./call-stack.js";
import type { Call, Gate, Holder, Ticket } from "./parts.js";

/**
 * @internal The state behind a limiter object. `api` and a callback's `context.limiter` share one gate, but each has
 * its own View. The second also knows its callback, which is how nested work finds a slot to borrow.
 */
export interface View {
  readonly gate: Gate;
  /** The callback, if this is the view behind its `context.limiter`. */
  readonly holder: Holder | undefined;
  /** A copy of `holder.others`, which is cleared when the holder ends. A retry may need them after that. */
  readonly others: readonly Holder[];
  /** Wraps a view in the limiter object that users see. */
  readonly limiterOf: (view: View) => Limiter;
  /** The callback's context, whose signal its nested calls obey. */
  context: AsyncContext | undefined;
  /**
   * Whether a try has been charged to the rates and not yet made. Starting a callback charges one, so the first try of
   * a `retrying` function inside it is not charged again.
   */
  isPaid: boolean;
  /** The tickets that the present try was charged with, unless the callback's own start covered it. */
  tickets?: readonly Ticket[] | undefined;
  /** Set if the callback keeps its slots while it waits to try again. */
  keepsSlots?: boolean | undefined;
  /** Set by `callForLater`: the call, made earlier, that work through this limiter belongs to. */
  readonly call?: Call;
}

/** @internal The View behind one of Wend's limiters, or `undefined` for a user's own Limiter. */
export function viewOf(limiter: Limiter | undefined): View | undefined {
  return (limiter as { "~viewpoint"?: () => View } | undefined)?.["~viewpoint"]?.();
}

/** @internal The view behind `context.limiter`, for a callback or a try that has just been granted. */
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
