// What happens when a callback begins or ceases to wait for its nested work.

import { isWaited, relist } from "./nesting.js";
import type { Call, Gate, Holder } from "./parts.js";
import { reportStuck, waitsForStuckWork } from "./stuck.js";

/**
 * Whether a holder's nested work is affected by who waits for the holder. It is if the holder has no slot to lend, if
 * that work is stuck, or if a callback further out is under another limiter.
 */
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
  // Only after every holder has had its chance to borrow is it known which work is still stuck.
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

/**
 * @internal Unlinks an ended holder. Its unfinished nested work passes to the callback around it, which counts as
 * waiting for that work only if it was waiting for the holder.
 */
export function unnest(holder: Holder): void {
  const { call, family } = holder;
  if (call.holders?.delete(holder)) relist(call);
  if (!family) return;
  holder.family = undefined;
  // Mark them all before any gate looks, or one could borrow from a callback that never waited for it.
  for (const left of family.calls) left.isAbandoned ||= !isWaited(call);
  for (const left of family.calls) reconsider(left);
}
