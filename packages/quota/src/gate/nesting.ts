// Which callbacks are nested in which, across all limiters, and which of them wait for their nested work.

import type { Call, Family, Holder } from "./parts.js";

/** @internal Makes a call that nothing waits for yet. */
export function callFrom(parent: Holder | undefined): Call {
  const around = parent?.call.gates ?? [];
  const gates = !parent || around.includes(parent.gate) ? around : [...around, parent.gate];
  return { parent, gates, waits: 0, isAbandoned: false };
}

/** @internal Makes a call that its parent is taken to wait for from the start. */
export function waitedCallFrom(parent: Holder | undefined): Call {
  return { ...callFrom(parent), waits: 1 };
}

/** @internal The nearest callback around a call that has not ended. Links to ended ones are dropped, to free them. */
export function parentOf(call: Call): Holder | undefined {
  let nearest = call.parent;
  while (nearest?.state === "ended") nearest = nearest.call.parent;
  // Point each call on the way at the answer too, so that no chain of ended callbacks is followed twice.
  for (let at = call; at.parent && at.parent !== nearest; ) {
    const next = at.parent.call;
    at.parent = nearest;
    at = next;
  }
  return nearest;
}

/** @internal */
export function isWaited({ waits, isAbandoned }: Call): boolean {
  return waits > 0 && !isAbandoned;
}

/**
 * @internal The nearest enclosing callback under the same limiter that is waiting for this holder. There is none if any
 * call between the two is not awaited.
 */
export function waitingFor({ gate, call: own }: Holder): Holder | undefined {
  for (let call = own; isWaited(call) && call.gates.includes(gate); ) {
    const parent = parentOf(call);
    if (!parent || parent.gate === gate) return parent;
    call = parent.call;
  }
  return undefined;
}

/** @internal */
export function familyOf(holder: Holder): Family {
  holder.family ??= { calls: new Set(), stuck: new Set(), stuckIn: undefined };
  return holder.family;
}

/**
 * @internal Updates whether a call is in its parent's `family.calls`. It belongs there while the parent waits for its
 * callbacks, or while it runs on the parent's own slots.
 */
export function relist(call: Call): void {
  const parent = parentOf(call);
  if (!parent) return;
  const { calls } = familyOf(parent);
  if ((call.holders?.size && isWaited(call)) || call.isWorking) calls.add(call);
  else calls.delete(call);
}

/** @internal Puts a new holder under the callback that made its call. */
export function nest(holder: Holder): void {
  const { call } = holder;
  if (!call.parent) return;
  call.holders ??= new Set();
  call.holders.add(holder);
  relist(call);
}
