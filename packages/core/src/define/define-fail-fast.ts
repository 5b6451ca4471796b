import type { Step } from "@wend/kernel";
import { checkResult } from "../checks/check-answer.js";
import type { EffectDefinition, Monad } from "../classes/applicative.js";
import type { Effect } from "../classes/effect.js";
import { defineEffect } from "./define-effect.js";

/** What {@link defineFailFast} takes. */
export interface FailFastDefinition<F extends Effect> extends EffectDefinition<F> {
  of(value: unknown): F["Accepts"];
  halts(result: F["Accepts"]): boolean;
  /** The value inside a result that does not halt. */
  unwrap(result: F["Accepts"]): unknown;
}

/** Makes a Monad for results that either hold one value or halt, as Result and Option do. */
export function defineFailFast<F extends Effect>(definition: FailFastDefinition<F>): Monad<F> {
  const { of, halts, unwrap } = definition as FailFastDefinition<Effect>;
  const check = (result: unknown): unknown => checkResult(definition, result);
  return {
    ...defineEffect(definition),
    flatMap: (result: unknown, f: (value: unknown) => unknown) =>
      halts(check(result)) ? result : check(f(unwrap(result))),
    loop(state: unknown, step: (state: unknown) => unknown): unknown {
      for (;;) {
        const result = check(step(state));
        if (halts(result)) return result;
        const turn = unwrap(result) as Step<unknown, unknown>;
        if (turn.done) return of(turn.value);
        state = turn.value;
      }
    },
  } as Monad<F>;
}
