// What the interpreter of Tasks needs of a limiter. Only a program with Tasks pays for it.

import type { Ticket } from "../gate/parts.js";
import { branchOf, viewInside, viewOf } from "../gate/view.js";
import type { AsyncContext, Limiter } from "../options/options.js";
import { runCharged } from "../retry/run-charged.js";

/** @internal The limiters that a fork inherits from the branch that has `held`, except for the one that is its `own`. */
export function inheritedLimiters(held: Limiter | undefined, own: Limiter | undefined): Limiter[] {
  const view = viewOf(held);
  if (!view) return held && held !== own ? [held] : [];
  const kept = branchOf(view).filter(({ gate }) => gate !== viewOf(own)?.gate);
  return kept.reverse().map((holder) => view.limiterOf(viewInside(view, holder)));
}

/** @internal Runs one step of a branch, which is charged to each of that branch's limiters and pays for one try. */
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
