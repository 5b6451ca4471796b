import type { ErrorOf, Foldable, Reducer, Shape, StoppedWith, Visitor } from "@wend/core";
import { checkShape, checkStep, type StartingFrom } from "@wend/core/internal";
import { isResult, MismatchError, ok, proceed, type Result, type Step, stop } from "@wend/kernel";

type Reduce = Reducer<Shape, unknown, unknown>;

/** Calls `f` on each element in order. What it returns is ignored, so for async work use `forEachAsync`. */
export function forEach<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: S,
  f: Visitor<T, S, void>,
): void;
export function forEach(shape: Foldable, source: unknown, f: Visitor<Shape, unknown, void>): void {
  checkShape(shape).walk(source, (element, key) => void f(element, key));
}

/**
 * Folds from first to last until the callback returns `stop(outcome)`. `finish` runs only if nothing stopped.
 *
 * @example
 * foldUntil(arrays, [3, 9, 1], 10, (left, cost, i) => (cost > left ? stop(`short at ${i}`) : proceed(left - cost)), String);
 * // => "short at 1"
 */
export function foldUntil<
  T extends Shape,
  S extends T["Accepts"],
  C,
  I,
  B = I,
  R extends Step<B, unknown> = Step<B, unknown>,
>(
  shape: Foldable<T>,
  source: S,
  initial: I,
  f: Reducer<T, S, B, R> & StartingFrom<I>,
  finish: (accumulator: NoInfer<B>) => C,
): StoppedWith<R> | C;
export function foldUntil(
  shape: Foldable,
  source: unknown,
  initial: unknown,
  f: Reduce,
  finish: (accumulator: unknown) => unknown,
): unknown {
  let step = proceed(initial) as Step<unknown, unknown>;
  checkShape(shape).walk(source, (element, key) => {
    step = checkStep(f(step.value, element, key), key);
    return step.done;
  });
  return step.done ? step.value : finish(step.value);
}

/**
 * Folds from first to last until the callback returns an Err.
 *
 * @example
 * foldResult(arrays, [3, 4], 10, (left, cost) => (cost > left ? err(cost) : ok(left - cost))); // => ok(3)
 */
export function foldResult<
  T extends Shape,
  S extends T["Accepts"],
  I,
  B = I,
  R extends Result<B, unknown> = Result<B, unknown>,
>(shape: Foldable<T>, source: S, initial: I, f: Reducer<T, S, B, R> & StartingFrom<I>): Result<B, ErrorOf<R>>;
export function foldResult(shape: Foldable, source: unknown, initial: unknown, f: Reduce): unknown {
  const step = (accumulator: unknown, element: unknown, key: unknown): Step<unknown, unknown> => {
    const result = f(accumulator, element, key);
    if (!isResult(result)) throw new MismatchError("a Result", result, [key]);
    return result.ok ? proceed(result.value) : stop(result);
  };
  return foldUntil(shape, source, initial, step, ok);
}
