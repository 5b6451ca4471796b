import { proceed, type Step, stop } from "@wend/kernel";
import { type Callback, checkResult, type EffectDefinition, type Monad } from "./applicative.js";
import { checkMonad } from "./check-instance.js";
import { type Contents, keyAt, pathAt } from "./contents.js";
import { type ApplicativeDefinition, requireMembers } from "./define-applicative.js";
import type { Effect } from "./effect.js";

/** What {@link defineMonad} takes. */
export interface MonadDefinition<F extends Effect> extends Partial<ApplicativeDefinition<F>> {
  of(value: unknown): F["Accepts"];
  flatMap(result: F["Accepts"], f: (value: unknown) => F["Accepts"]): F["Accepts"];
  /** Repeats `step` until the value inside its result is a `stop`, without growing the stack. */
  loop(initial: unknown, step: (state: unknown) => F["Accepts"]): F["Accepts"];
}

/** The values so far, last first. It is immutable, so that branches and repeated runs can share it. */
interface Trail {
  readonly value: unknown;
  readonly before: Trail | undefined;
}

interface Progress {
  readonly position: number;
  readonly state: unknown;
  readonly trail: Trail | undefined;
}

/**
 * @internal Runs one step for each element in turn, threading a state. `split` reads a step's value as the next
 * state and the new element.
 */
export function collectInTurn(
  monad: Monad,
  contents: Contents,
  initial: unknown,
  step: (state: unknown, element: unknown, position: number) => unknown,
  split: (value: unknown, position: number) => readonly [state: unknown, value: unknown],
  finish: (state: unknown, container: unknown) => unknown,
): unknown {
  const elements = contents.elements.slice();
  const start: Progress = { position: 0, state: initial, trail: undefined };
  return checkMonad(monad).loop(start, ({ position, state, trail }) => {
    if (position < elements.length) {
      const result = checkResult(monad, step(state, elements[position], position), () => pathAt(contents, position));
      return monad.map(result, (outcome): Step<Progress, never> => {
        const [next, value] = split(outcome, position);
        return proceed({ position: position + 1, state: next, trail: { value, before: trail } });
      });
    }
    const values: unknown[] = [];
    for (let link = trail; link; link = link.before) values.push(link.value);
    return monad.of(stop(finish(state, contents.rebuild(values.reverse()))));
  });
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
        if (position === results.length) results.push(f(element, keyAt(contents, position)));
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
