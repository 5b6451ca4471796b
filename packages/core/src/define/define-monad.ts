import { proceed, type Step } from "@wend/kernel";
import { requireMembers } from "../checks/check-instance.js";
import type { Callback, EffectDefinition, Monad } from "../classes/applicative.js";
import { type Contents, keyAt } from "../classes/contents.js";
import type { Effect } from "../classes/effect.js";
import { collectInTurn } from "../engine/collect-in-turn.js";
import { trimmed } from "../engine/discard.js";
import type { ApplicativeDefinition } from "./define-applicative.js";

/** What {@link defineMonad} takes. */
export interface MonadDefinition<F extends Effect> extends Partial<ApplicativeDefinition<F>> {
  of(value: unknown): F["Accepts"];
  flatMap(result: F["Accepts"], f: (value: unknown) => F["Accepts"]): F["Accepts"];
  /** Repeats `step` until the value inside its result is a `stop`, without growing the stack. */
  loop(initial: unknown, step: (state: unknown) => F["Accepts"]): F["Accepts"];
}

/**
 * Makes a Monad from `of`, `flatMap` and a stack-safe `loop`. Its traversals call back for an element only when the
 * earlier ones have succeeded, and at most once however often the result is run.
 *
 * @example
 * interface ThunkEffect extends Effect {
 *   Accepts: () => this["Item"];
 *   Value: this["Source"] extends () => infer A ? A : never;
 *   Wrapped: () => this["Item"];
 * }
 * const later = defineMonad<ThunkEffect>({
 *   of: (value) => () => value,
 *   flatMap: (thunk, f) => () => f(thunk())(),
 *   loop: (initial, step) => () => {
 *     let turn: Step<unknown, unknown> = proceed(initial);
 *     while (!turn.done) turn = step(turn.value)() as Step<unknown, unknown>;
 *     return turn.value;
 *   },
 * });
 * foldM(arrays, later, [1, 2], 0, (total, n) => () => total + n)(); // => 3
 */
export function defineMonad<F extends Effect>(definition: MonadDefinition<F>): Monad<F> {
  requireMembers(definition, "of", "flatMap", "loop");
  const monad: MonadDefinition<F> & EffectDefinition<F> = {
    map: (result, f) => definition.flatMap(result, (value) => definition.of(f(value))),
    map2: (first, second, f) => definition.flatMap(first, (a) => (monad as Monad).map(second, (b) => f(a, b))),
    collect(contents: Contents, f: Callback): unknown {
      const results: unknown[] = [];
      const once = (_: unknown, element: unknown, position: number): unknown => {
        if (position === results.length)
          results.push(trimmed(monad as Monad, contents, f(element, keyAt(contents, position))));
        return results[position];
      };
      return collectInTurn(
        monad as Monad,
        contents,
        undefined,
        once,
        (value) => [undefined, value],
        (_, container) => container,
      );
    },
    ...definition,
  };
  return monad as Monad<F>;
}

/**
 * Derives `loop` for a monad whose `flatMap` only builds data for an interpreter to run, and so is already stack-safe.
 * For any other monad, the result overflows the stack.
 */
export function loopByFlatMap<M>(
  of: (value: unknown) => M,
  flatMap: (result: M, f: (value: unknown) => M) => M,
): (initial: unknown, step: (state: unknown) => M) => M {
  return (initial, step) => {
    const next = (value: unknown): M => {
      const turn = value as Step<unknown, unknown>;
      return turn.done ? of(turn.value) : flatMap(step(turn.value), next);
    };
    return flatMap(of(proceed(initial)), next);
  };
}
