// What happens when a callback begins or ceases to wait for its nested work.

import { isWaited, relist } from "./nesting.js";
import type { Call, Gate, Holder } from "./parts.js";
import { reportStuck, waitsForStuckWork } from "./stuck.js";

/** Whether a holder's nested work may borrow from further up than that holder. */
function isSeenThrough({ gate, seat, family }: Holder, gates: readonly Gate[]): boolean {
  return !seat || Boolean(family?.stuck.size) || gates.some((other) => other !== gate);
}

/** @internal Has the gates look at a call's work again, since who waits for it has changed. */
export function reconsider(first: Call): void {
  relist(first);
  const calls = [first];
  const parents: Holder[] = [];
  for (const { holders = [], gates } of calls) {
    for (const holder of holders) {
      holder.gate.reconsider(holder);
      if (!holder.family || !isSeenThrough(holder, gates)) continue;
      parents.push(holder);
      for (const call of holder.family.calls) calls.push(call);
    }
  }
  // Only now is it known which of the work is still stuck, and has found no slot to borrow.
  for (const parent of parents.reverse()) {
    if (waitsForStuckWork(parent)) reportStuck(parent);
    parent.gate.decide();
  }
}

/** @internal Says whether a call's parent has stopped waiting for it. */
export function setAbandoned(call: Call, isAbandoned: boolean): void {
  call.isAbandoned = isAbandoned;
  reconsider(call);
}

/** @internal Takes an ended holder out. A callback that waited for it may be waiting for the work that it leaves behind. */
export function unnest(holder: Holder): void {
  const { call, family } = holder;
  if (call.holders?.delete(holder)) relist(call);
  if (!family) return;
  holder.family = undefined;
  // All are marked before any gate looks, or one could borrow from a callback that never waited for it.
  for (const left of family.calls) left.isAbandoned ||= !isWaited(call);
  for (const left of family.calls) reconsider(left);
}
