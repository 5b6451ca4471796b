import { checkEffect } from "../checks/check-instance.js";
import type { Applicative } from "../classes/applicative.js";
import type { Effect } from "../classes/effect.js";
import { defineEffect } from "../define/define-effect.js";
import { reverseContents } from "../engine/select-contents.js";

/**
 * Runs an effect from the last element to the first. Each value still lands in its element's place.
 *
 * @example
 * traverse(arrays, backwards(firstError), [1, 2], (n) => err(n)); // => err(2)
 */
export function backwards<F extends Effect>(effect: Applicative<F>): Applicative<F> {
  // `halts` and `consume` stay behind: both would start from the front.
  const { guard, expects } = checkEffect(effect);
  return defineEffect({ collect: (contents, f) => effect.collect(reverseContents(contents), f), guard, expects });
}
