import { checkResult, type Effect, type Monad, type ValueOf, type Wrapped, type Yielding } from "@wend/core";
import { checkMonad, observe } from "@wend/core/internal";
import { proceed, stop } from "@wend/kernel";
import { advance, checkUpdate, instruction, type Machine } from "./program.js";
import type { State } from "./state.js";

/** The value half of a `[state, value]` pair. */
type UpdateValue<U> = U extends readonly [unknown, infer A] ? A : never;

/** Makes a State from a function that gives `[next state, value]` inside another monad. */
export function makeStateOver<F extends Effect, S, R extends Yielding<F, readonly [state: S, value: unknown]>>(
  monad: Monad<F>,
  update: (state: S) => R,
): State<S, UpdateValue<ValueOf<F, R>>, R> {
  checkMonad(monad);
  return instruction({ program: "State", lifted: (state) => checkResult(monad, update(state as S)) });
}

/**
 * Makes a State from a result of another monad. It leaves the state alone.
 *
 * @example
 * const failing = withState.map2(
 *   modifyState((n: number) => n + 1),
 *   liftState(firstError, err("no")),
 *   () => "done",
 * );
 * runStateOver(firstError, failing, 0); // => err("no")
 */
export function liftState<F extends Effect, R extends F["Accepts"]>(
  monad: Monad<F>,
  result: R,
): State<unknown, ValueOf<F, R>, R> {
  observe(result);
  checkMonad(monad);
  return instruction({ program: "State", lifted: (state) => monad.map(result, (value) => [state, value]) });
}

/** Runs a State over the monad that it has lifted from, and gives `[final state, value]` inside that monad. */
export function runStateOver<F extends Effect, S, A, R extends F["Accepts"]>(
  monad: Monad<F>,
  program: State<S, A, R>,
  initial: NoInfer<S>,
): Wrapped<F, R, [state: S, value: A]>;
export function runStateOver(monad: Monad, program: State<unknown, unknown, unknown>, initial: unknown): unknown {
  return checkMonad(monad).loop<Machine, unknown>({ current: program, cell: initial }, (machine) => {
    const { current, cell, rest } = advance("State", machine);
    if (!current.lifted) return monad.of(stop([cell, current.value]));
    return monad.map(current.lifted(cell), (update) => {
      const [next, value] = checkUpdate(update);
      return proceed({ current: { program: "State", value }, cell: next, rest });
    });
  });
}
