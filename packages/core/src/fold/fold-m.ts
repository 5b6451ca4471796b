import { type Path, proceed, type Step } from "@wend/kernel";
import { aStep, checkAnswer, checkResult } from "../checks/check-answer.js";
import { checkMonad } from "../checks/check-instance.js";
import type { Monad, StoppedWith } from "../classes/applicative.js";
import type { Effect, ValueOf, Wrapped, Yielding } from "../classes/effect.js";
import type { Foldable } from "../classes/foldable.js";
import type { Fitting, Reducer, Shape, StartingFrom } from "../classes/shape.js";
import { checkWalk, pathInWalk } from "../engine/read-source.js";
import { itself } from "../engine/run-callbacks.js";
import { foldInLoop } from "./fold-in-loop.js";

type Reduce = Reducer<Shape, unknown, unknown>;

/** For a monad whose results can be tested at once. It needs no cursor, so it also ends on an endless `walk`. */
function foldUntilHalt(shape: Foldable, monad: Monad, source: unknown, initial: unknown, f: Reduce): unknown {
  let result = monad.of(initial);
  let next = 0;
  checkWalk(shape, f).walk(source, (element, key) => {
    const position = next++;
    const path = (): Path => pathInWalk(shape, source, position, key);
    result = monad.flatMap(result, (total) => checkResult(monad, f(total, element, key), path));
    return monad.halts?.(result);
  });
  return result;
}

/**
 * Folds from first to last with a callback that has an effect. Each step waits for the one before, and a failure
 * ends the fold and closes the source.
 *
 * @example
 * foldM(arrays, firstError, [3, 9], 10, (left, cost) =>
 *   cost > left ? err(cost) : ok(left - cost),
 * );
 * // => err(9)
 */
export function foldM<
  T extends Shape,
  F extends Effect,
  S extends T["Accepts"],
  I,
  B = I,
  R extends Yielding<F, B> = Yielding<F, B>,
>(
  shape: Foldable<T>,
  monad: Monad<F>,
  source: Fitting<T, S>,
  initial: I,
  f: Reducer<T, S, B, R> & StartingFrom<I>,
): Wrapped<F, R, B>;
export function foldM(shape: Foldable, monad: Monad, source: unknown, initial: unknown, f: Reduce): unknown {
  if (checkMonad(monad).halts) return foldUntilHalt(shape, monad, source, initial, f);
  return foldInLoop(shape, monad, source, { callbacks: [f], initial, reduce: f, toStep: proceed, finish: itself });
}

/**
 * {@link foldM} that can stop. The value inside each result is `proceed(accumulator)` or `stop(outcome)`, and
 * `finish` runs only if nothing stopped.
 *
 * @example
 * const overdraft = (left: number, cost: number, i: number) =>
 *   ok(cost > left ? stop(i) : proceed(left - cost));
 * foldUntilM(arrays, firstError, [3, 9, 1], 10, overdraft, () => -1); // => ok(1)
 */
export function foldUntilM<
  T extends Shape,
  F extends Effect,
  S extends T["Accepts"],
  C,
  I,
  B = I,
  R extends Yielding<F, Step<B, unknown>> = Yielding<F, Step<B, unknown>>,
>(
  shape: Foldable<T>,
  monad: Monad<F>,
  source: Fitting<T, S>,
  initial: I,
  f: Reducer<T, S, B, R> & StartingFrom<I>,
  finish: (accumulator: NoInfer<B>) => C,
): Wrapped<F, R, StoppedWith<ValueOf<F, R>> | C>;
export function foldUntilM(
  shape: Foldable,
  monad: Monad,
  source: unknown,
  initial: unknown,
  f: Reduce,
  finish: (accumulator: unknown) => unknown,
): unknown {
  const toStep = (value: unknown, path: () => Path): Step<unknown, unknown> =>
    checkAnswer(aStep, value, path) as Step<unknown, unknown>;
  return foldInLoop(shape, monad, source, { callbacks: [f, finish], initial, reduce: f, toStep, finish });
}
