// A callback that waits for nested work with another key must not keep its own key's slot, or two such could each wait
// for the other's. So when nested work is stuck at a key, all who wait for it give theirs back.

import { familyOf, waitingFor } from "./nesting.js";
import type { Holder } from "./parts.js";

/** @internal Says that a holder no longer keeps others from their keys' slots. */
export function unstick(holder: Holder): void {
  const { family } = holder;
  if (!family) return;
  family.stuckIn?.family?.stuck.delete(holder);
  family.stuckIn = undefined;
}

/** @internal Has all who wait for a holder give their keys' slots back. It stops at one that has heard already. */
export function reportStuck(first: Holder): void {
  if (!first.gate.lends || !first.section.keyCount) return;
  let holder = first;
  for (let above = waitingFor(holder); above && above !== holder.family?.stuckIn; above = waitingFor(holder)) {
    unstick(holder);
    familyOf(holder).stuckIn = above;
    familyOf(above).stuck.add(holder);
    above.section.keyCount?.release(above);
    holder = above;
  }
}

/** @internal Whether a holder still waits for work that is stuck, and so must go without its key's slot. */
export function waitsForStuckWork(holder: Holder): boolean {
  for (const nested of holder.family?.stuck ?? []) {
    if (waitingFor(nested) === holder && (nested.ticket || nested.family?.stuck.size)) return true;
    unstick(nested);
  }
  return false;
}
