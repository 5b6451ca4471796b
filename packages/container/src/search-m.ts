import type { Effect, ElementOf, Fitting, Foldable, Monad, Shape, Visitor, Wrapped, Yielding } from "@wend/core";
import { aBoolean, checkAnswer, foldInLoop } from "@wend/core/internal";
import { none, type Option, proceed, some, stop } from "@wend/kernel";

type Test = Visitor<Shape, unknown, unknown>;

/** Stops at the first element whose answer is `wanted`, and gives what `found` makes of it, or else `otherwise`. */
function search(
  shape: Foldable,
  monad: Monad,
  source: unknown,
  test: Test,
  wanted: boolean,
  found: (element: unknown) => unknown,
  otherwise: unknown,
): unknown {
  return foldInLoop(shape, monad, source, {
    callbacks: [test],
    initial: undefined,
    reduce: (_, element, key) => test(element, key),
    toStep: (answer, path, element) =>
      Boolean(checkAnswer(aBoolean, answer, path)) === wanted ? stop(found(element)) : proceed(undefined),
    finish: () => otherwise,
  });
}

/**
 * {@link find} with a test that has an effect. The tests run one after the other, up to the first that passes.
 *
 * @example
 * await findM(
 *   arrays,
 *   sequentially,
 *   ["down", "up"],
 *   async (mirror) => mirror === "up",
 * );
 * // => some("up")
 */
export function findM<T extends Shape, F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
  shape: Foldable<T>,
  monad: Monad<F>,
  source: Fitting<T, S>,
  test: Visitor<T, S, R>,
): Wrapped<F, R, Option<ElementOf<T, S>>>;
export function findM(shape: Foldable, monad: Monad, source: unknown, test: Test): unknown {
  return search(shape, monad, source, test, true, some, none);
}

/** {@link exists} with a test that has an effect. The tests run one after the other, up to the first that passes. */
export function existsM<T extends Shape, F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
  shape: Foldable<T>,
  monad: Monad<F>,
  source: Fitting<T, S>,
  test: Visitor<T, S, R>,
): Wrapped<F, R, boolean>;
export function existsM(shape: Foldable, monad: Monad, source: unknown, test: Test): unknown {
  return search(shape, monad, source, test, true, () => true, false);
}

/** {@link every} with a test that has an effect. The tests run one after the other, up to the first that fails. */
export function everyM<T extends Shape, F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
  shape: Foldable<T>,
  monad: Monad<F>,
  source: Fitting<T, S>,
  test: Visitor<T, S, R>,
): Wrapped<F, R, boolean>;
export function everyM(shape: Foldable, monad: Monad, source: unknown, test: Test): unknown {
  return search(shape, monad, source, test, false, () => false, true);
}
