import type { Err, Ok, Result } from "@wend/kernel";
import { checkIsResult } from "./results.js";

/** Tells whether a Result succeeded. */
export function isOk<A>(result: Result<A, unknown>): result is Ok<A> {
  return checkIsResult(result).ok;
}

/** Tells whether a Result failed. */
export function isErr<E>(result: Result<unknown, E>): result is Err<E> {
  return !isOk(result);
}

/**
 * Calls one function or the other, by whether the Result succeeded.
 *
 * @example
 * matchResult(err("late"), () => "fine", (error) => `failed: ${error}`);
 * // => "failed: late"
 */
export function matchResult<A, E, B, C>(result: Result<A, E>, onOk: (value: A) => B, onErr: (error: E) => C): B | C {
  return isOk(result) ? onOk(result.value) : onErr(result.error);
}

/** A Result's value, or `fallback`. */
export function resultOr<A, B>(result: Result<A, unknown>, fallback: B): A | B {
  return isOk(result) ? result.value : fallback;
}

/** A Result's value, or what `fallback` gives for its error. */
export function resultOrElse<A, E, B>(result: Result<A, E>, fallback: (error: E) => B): A | B {
  return isOk(result) ? result.value : fallback(result.error);
}

/** A Result's value. If it failed, this throws its error as it is, which undoes `tryResult`. */
export function resultOrThrow<A>(result: Result<A, unknown>): A {
  if (isOk(result)) return result.value;
  throw result.error;
}
