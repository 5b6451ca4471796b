import type { Monoid } from "@wend/kernel";
import { RunningTotal } from "@wend/kernel/internal";
import type { Applicative, Callback } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import type { Effect } from "../classes/effect.js";
import { defineEffect } from "../define/define-effect.js";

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
 * traverse(arrays, constant(sumMonoid), ["a", "bb"], (word) => word.length);
 * // => 3
 */
export function constant<M>(monoid: Monoid<M>): Applicative<ConstantEffect<M>> {
  return defineEffect({
    collect(contents: Contents, f: Callback): M {
      const { elements, keys } = contents;
      const values = new RunningTotal(monoid);
      for (let i = 0, count = elements.length; i < count; i++) values.add(f(elements[i], keys ? keys[i] : i) as M);
      return values.total();
    },
  });
}
