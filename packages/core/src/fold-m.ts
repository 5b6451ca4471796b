import { proceed, type Step, stop } from "@wend/kernel";
import { checkStep } from "./answers.js";
import { checkResult, itself, type Monad, type StoppedWith } from "./applicative.js";
import { checkMonad, checkShape } from "./check-instance.js";
import { type Cursor, closeAfter, cursorOver, type Place } from "./cursor.js";
import type { Effect, ValueOf, Wrapped, Yielding } from "./effect.js";
import type { Reducer, StartingFrom } from "./fold.js";
import { entriesOf, type Foldable, pathOfKey } from "./foldable.js";
import type { Shape } from "./shape.js";

type Reduce = Reducer<Shape, unknown, unknown>;

/** Folds inside the monad's own loop. `decide` reads the value of each result as a Step. */
function loopOver(
  shape: Foldable,
  monad: Monad,
  source: unknown,
  initial: unknown,
  f: Reduce,
  decide: (value: unknown, key: unknown) => Step<unknown, unknown>,
  finish: (accumulator: unknown) => unknown,
): unknown {
  let cursor: Cursor | undefined;
  const turn = (open: Cursor, [place, accumulator]: [Place, unknown]): unknown => {
    const found = open.read(place);
    if (!found) return monad.of(stop(finish(accumulator)));
    const [element, key] = found.entry;
    const result = checkResult(monad, f(accumulator, element, key), () => pathOfKey(shape, key));
    return monad.map(result, (value) => {
      const step = decide(value, key);
      // A monad that halts has run every branch when its loop returns, and is closed then.
      if (step.done && !monad.halts) open.close();
      return step.done ? step : proceed([found.next, step.value]);
    });
  };
  const run = (): unknown => {
    const open = cursorOver(entriesOf(shape, source));
    cursor = open;
    return monad.loop<[Place, unknown], unknown>([{}, initial], (state) => {
      try {
        return turn(open, state);
      } catch (error) {
        throw closeAfter(open, error);
      }
    });
  };
  if (monad.guard) return monad.guard(run, () => cursor && closeAfter(cursor, undefined));
  try {
    return run();
  } finally {
    if (monad.halts) cursor?.close();
  }
}

/**
 * Folds from first to last with a callback that has an effect. Each step waits for the one before, and a failure
 * ends the fold and closes the source.
 *
 * @example
 * foldM(arrays, firstError, [3, 9], 10, (left, cost) => (cost > left ? err(cost) : ok(left - cost))); // => err(9)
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
  source: S,
  initial: I,
  f: Reducer<T, S, B, R> & StartingFrom<I>,
): Wrapped<F, R, B>;
export function foldM(shape: Foldable, monad: Monad, source: unknown, initial: unknown, f: Reduce): unknown {
  if (!checkMonad(monad).halts) return loopOver(shape, monad, source, initial, f, proceed, itself);
  // A result that can be tested now needs no cursor, so this also ends on a shape that has only an endless walk.
  let result = monad.of(initial);
  checkShape(shape).walk(source, (element, key) => {
    result = monad.flatMap(result, (total) => checkResult(monad, f(total, element, key), () => pathOfKey(shape, key)));
    return monad.halts?.(result);
  });
  return result;
}

/**
 * {@link foldM} that can stop. The value inside each result is `proceed(accumulator)` or `stop(outcome)`, and
 * `finish` runs only if nothing stopped.
 *
 * @example
 * const overdraft = (left: number, cost: number, i: number) => ok(cost > left ? stop(i) : proceed(left - cost));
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
  source: S,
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
  return loopOver(shape, checkMonad(monad), source, initial, f, checkStep, finish);
}
