// What the interpreter of Tasks needs of a limiter. Only a program with Tasks pays for it.

import type { Ticket } from "../gate/parts.js";
import { branchOf, viewInside, viewOf } from "../gate/view.js";
import type { AsyncContext, Limiter } from "../options/options.js";
import { runCharged } from "../retry/run-charged.js";

/**
 * @internal The limiters that a fork (a concurrent step of a Task) inherits from the branch that starts it. `held` is
 * that branch's `context.limiter`. The fork's `own` limiter is left out, so that it is not passed twice.
 */
export function inheritedLimiters(held: Limiter | undefined, own: Limiter | undefined): Limiter[] {
  const view = viewOf(held);
  if (!view) return held && held !== own ? [held] : [];
  const kept = branchOf(view).filter(({ gate }) => gate !== viewOf(own)?.gate);
  return kept.reverse().map((holder) => view.limiterOf(viewInside(view, holder)));
}

/**
 * @internal Runs one step of a Task's branch, and charges it to each of the branch's limiters. The charge covers the
 * first try of a `retrying` function in the step.
 */
export function runStep(step: (context: AsyncContext) => unknown, context: AsyncContext): unknown {
  const view = viewOf(context.limiter);
  const branch = branchOf(view);
  if (!view || !branch[0]) return step(context);
  view.isPaid = true;
  const begin = (tickets: readonly Ticket[]): unknown => {
    view.tickets = tickets;
    return step(context);
  };
  return runCharged(branch, branch[0].call, begin, context.signal);
}
