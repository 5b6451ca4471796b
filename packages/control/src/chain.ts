import type { Effect, Monad, ValueOf, Wrapped, Yielding } from "@wend/core";
import { checkMonad } from "@wend/core/internal";

/**
 * Runs one result and then another, and keeps the second value. `next` is called only if the first succeeds.
 *
 * @example
 * thenM(firstError, ok(1), () => ok("second")); // => ok("second")
 */
export function thenM<F extends Effect, R extends F["Accepts"], Q extends F["Accepts"]>(
  monad: Monad<F>,
  first: R,
  next: () => Q,
): Wrapped<F, R | Q, ValueOf<F, Q>> {
  return checkMonad(monad).flatMap(first, () => next());
}

/**
 * Joins two functions that have an effect, so that the first one's value goes to the second.
 *
 * @example
 * const half = (n: number) => someIf(n % 2 === 0, n / 2);
 * composeM(allPresent, half, half)(12); // => some(3)
 */
export function composeM<F extends Effect, P extends unknown[], R extends F["Accepts"], Q extends F["Accepts"]>(
  monad: Monad<F>,
  first: (...parameters: P) => R,
  second: (value: ValueOf<F, R>) => Q,
): (...parameters: P) => Wrapped<F, R | Q, ValueOf<F, Q>> {
  checkMonad(monad);
  return (...parameters) =>
    monad.flatMap(
      callIn(monad, () => first(...parameters)),
      second,
    );
}

/** The result inside a result. */
export function flattenM<F extends Effect, R extends Yielding<F, F["Accepts"]>>(
  monad: Monad<F>,
  nested: R,
): Wrapped<F, R | ValueOf<F, R>, ValueOf<F, ValueOf<F, R>>>;
export function flattenM(monad: Monad, nested: unknown): unknown {
  return checkMonad(monad).flatMap(nested, (inner) => inner);
}

/**
 * Runs an effect on a value, and gives the value back inside it.
 *
 * @example
 * teeM(firstError, 5, (n) => (n > 0 ? ok("checked") : err("low"))); // => ok(5)
 */
export function teeM<F extends Effect, A, R extends F["Accepts"]>(
  monad: Monad<F>,
  value: A,
  f: (value: A) => R,
): Wrapped<F, R, A> {
  return checkMonad(monad).map(
    callIn(monad, () => f(value)),
    () => value,
  );
}

/** Calls a plain function on a value, when the monad runs, and gives the value back inside the monad. */
export function tee<F extends Effect, A>(monad: Monad<F>, value: A, f: (value: A) => void): Wrapped<F, never, A>;
export function tee(monad: Monad, value: unknown, f: (value: unknown) => void): unknown {
  return teeM(monad, value, () => monad.of(void f(value)));
}

/** @internal Calls `make` as a step of the monad: a deferred one waits until it is run, and an async one rejects. */
export function callIn<F extends Effect, R>(monad: Monad<F>, make: () => R): R;
export function callIn(monad: Monad, make: () => unknown): unknown {
  return checkMonad(monad).flatMap(monad.of(undefined), () => make());
}
