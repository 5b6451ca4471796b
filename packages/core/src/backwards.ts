import { type Applicative, defineEffect } from "./applicative.js";
import { checkEffect } from "./check-instance.js";
import { reverseContents } from "./contents.js";
import type { Effect } from "./effect.js";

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
