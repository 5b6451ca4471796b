// Avoids a deadlock between keys. Say that each key has one slot, a callback of key A awaits nested work of key B, and
// a callback of B awaits nested work of A. Neither piece of work could ever start. So nested work that cannot get a
// slot is marked as "stuck", and every callback that waits for it gives its key's slot back.

import { familyOf, waitingFor } from "./nesting.js";
import type { Holder } from "./parts.js";

/** @internal Marks a holder as no longer stuck, so the callback that waits for it may have its key's slot again. */
export function unstick(holder: Holder): void {
  const { family } = holder;
  if (!family) return;
  family.stuckIn?.family?.stuck.delete(holder);
  family.stuckIn = undefined;
}

/**
 * @internal Marks a holder as stuck, and takes the key's slot from each callback that waits for it, going outwards. It
 * stops at one that has been told already.
 */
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
