import type { ErrorOf, Expectation, Fitting, Foldable, Reducer, Shape, StoppedWith, Visitor } from "@wend/core";
import { aStep, checkCallback, checkShape, checkWalk, type StartingFrom, WalkChecker } from "@wend/core/internal";
import { isResult, type Ok, ok, proceed, type Result, type Step } from "@wend/kernel";

type Reduce = Reducer<Shape, unknown, unknown>;

const aResult: Expectation = { name: "a Result", test: isResult, ifAsync: "use foldM with an async Monad" };

/** Calls `f` on each element in order. It does not wait for an async callback: use `forEachAsync` for that. */
export function forEach<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  f: Visitor<T, S, void>,
): void;
export function forEach(shape: Foldable, source: unknown, f: Visitor<Shape, unknown, void>): void {
  checkWalk(shape, f).walk(source, (element, key) => void f(element, key));
}

/**
 * Folds from first to last until the callback returns `stop(outcome)`. `finish` runs only if nothing stopped.
 *
 * @example
 * foldUntil(
 *   arrays,
 *   [3, 9, 1],
 *   10,
 *   (left, cost, i) =>
 *     cost > left ? stop(`short at ${i}`) : proceed(left - cost),
 *   String,
 * );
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
  source: Fitting<T, S>,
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
  checkShape(shape);
  checkCallback(finish, "pass the function that finishes the fold last");
  let step = proceed(initial) as Step<unknown, unknown>;
  const answers = new WalkChecker(shape, source);
  checkWalk(shape, f).walk(source, (element, key) => {
    step = answers.check(aStep, f(step.value, element, key), key);
    return step.done;
  });
  return step.done ? step.value : finish(step.value);
}

/**
 * Folds from first to last until the callback returns an Err.
 *
 * @example
 * foldResult(arrays, [3, 4], 10, (left, cost) =>
 *   cost > left ? err(cost) : ok(left - cost),
 * );
 * // => ok(3)
 */
export function foldResult<
  T extends Shape,
  S extends T["Accepts"],
  I,
  B = I,
  R extends Result<B, unknown> = Result<B, unknown>,
>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  initial: I,
  f: Reducer<T, S, B, R> & StartingFrom<I>,
): Result<B, ErrorOf<R>>;
export function foldResult(shape: Foldable, source: unknown, initial: unknown, f: Reduce): unknown {
  const answers = new WalkChecker(shape, source);
  let total = ok(initial) as Result<unknown, unknown>;
  checkWalk(shape, f).walk(source, (element, key) => {
    total = answers.check(aResult, f((total as Ok<unknown>).value, element, key), key);
    return !total.ok;
  });
  return total.ok ? ok(total.value) : total;
}
