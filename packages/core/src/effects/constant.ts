import type { Monoid } from "@wend/kernel";
import { combineAll } from "@wend/kernel/internal";
import type { Applicative } from "../classes/applicative.js";
import type { Effect } from "../classes/effect.js";
import { defineEffect } from "../define/define-effect.js";
import { runCallbacks } from "../engine/run-callbacks.js";

/** The types of {@link constant}. */
export interface ConstantEffect<M> extends Effect {
  Accepts: M;
  Context: undefined;
  Value: never;
  Wrapped: M;
}

/**
 * The effect that only combines what the callbacks return, and rebuilds nothing: traversing with it is `foldMap`.
 *
 * @example
 * traverse(arrays, constant(sumMonoid), ["a", "bb"], (word) => word.length); // => 3
 */
export function constant<M>(monoid: Monoid<M>): Applicative<ConstantEffect<M>> {
  return defineEffect({ collect: (contents, f) => combineAll(monoid, runCallbacks(contents, f) as M[]) });
}
