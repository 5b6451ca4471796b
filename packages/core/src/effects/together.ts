import { checkResult, wrongAnswer } from "../checks/check-answer.js";
import { checkEffect } from "../checks/check-instance.js";
import type { Applicative, Callback, Expectation } from "../classes/applicative.js";
import { type Contents, keyAt, pathAt } from "../classes/contents.js";
import type { Effect, ValueOf, Wrapped, Yielding } from "../classes/effect.js";
import { defineEffect } from "../define/define-effect.js";
import { observeAll } from "../engine/observe-promises.js";
import { byPosition } from "../engine/select-contents.js";

/** Position `I` of a pair of results. */
type Half<R, I extends 0 | 1> = R extends readonly [unknown, unknown] ? R[I] : never;

/** The types of {@link together}. */
export interface TogetherEffect<F extends Effect, G extends Effect> extends Effect {
  Accepts: readonly [Yielding<F, this["Item"]>, Yielding<G, this["Item"]>];
  Context: F["Context"] | G["Context"];
  Value: ValueOf<F, Half<this["Source"], 0>> | ValueOf<G, Half<this["Source"], 1>>;
  Wrapped: [Wrapped<F, Half<this["Source"], 0>, this["Item"]>, Wrapped<G, Half<this["Source"], 1>, this["Item"]>];
}

const expects: Expectation = { name: "a pair of results", test: (pair) => Array.isArray(pair) && pair.length === 2 };

/** Gives either half of an element's result. The callback runs for whichever side asks first, and not again. */
function sharingCalls(
  contents: Contents,
  f: Callback,
): (side: number, element: unknown, position: number, context: unknown) => unknown {
  const count = contents.elements.length;
  const called = new Uint8Array(count);
  // The halves and not the pairs, which would take several times the memory.
  const halves: [unknown[], unknown[]] = [new Array(count), new Array(count)];
  const thrown = new Map<number, unknown>();
  const call = (element: unknown, position: number, context: unknown): void => {
    called[position] = 1;
    try {
      const pair = f(element, keyAt(contents, position), context) as unknown[];
      if (!expects.test(pair)) throw wrongAnswer(expects, pair, pathAt(contents, position));
      // One effect may ask for its half long after the other did.
      observeAll(pair);
      halves[0][position] = pair[0];
      halves[1][position] = pair[1];
    } catch (error) {
      thrown.set(position, error);
    }
  };
  return (side, element, position, context) => {
    if (!called[position]) call(element, position, context);
    if (thrown.size && thrown.has(position)) throw thrown.get(position);
    return halves[side]?.[position];
  };
}

/**
 * Two effects side by side, in one pass. The callback returns a pair of results, and runs once for each element, as
 * soon as either effect asks for it: one effect's failure or concurrency limit does not hold the other back.
 *
 * @example
 * traverse(
 *   arrays,
 *   together(identity, constant(sumMonoid)),
 *   [1, 2],
 *   (n) => [`#${n}`, n] as const,
 * );
 * // => [["#1", "#2"], 3]
 */
export function together<F extends Effect, G extends Effect>(
  first: Applicative<F>,
  second: Applicative<G>,
): Applicative<TogetherEffect<F, G>>;
export function together(first: Applicative, second: Applicative): unknown {
  checkEffect(first);
  checkEffect(second);
  const collect = (contents: Contents, f: Callback): unknown[] => {
    const half = sharingCalls(contents, f);
    const positions = byPosition(contents);
    return [first, second].map((effect, side) =>
      effect.collect(positions, (element, position, context) => half(side, element, position as number, context)),
    );
  };
  const halts = (pair: unknown): boolean =>
    [first, second].every((effect, side) => effect.halts?.(checkResult(effect, (pair as unknown[])[side])));
  return defineEffect({ collect, expects, halts: first.halts && second.halts && halts });
}
