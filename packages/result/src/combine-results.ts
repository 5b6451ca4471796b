import type { ErrorOf, PresentValue } from "@wend/core";
import { err, ok, type Result } from "@wend/kernel";
import { isOk } from "./read-result.js";
import { checkIsResult } from "./results.js";

type AnyResult = Result<unknown, unknown>;

/**
 * Changes a Result's value, if it succeeded.
 *
 * @example
 * mapResult(ok(1), (n) => n + 1); // => ok(2)
 */
export function mapResult<B, A = never, E = never>(result: Result<A, E>, f: (value: A) => B): Result<B, E> {
  return isOk(result) ? ok(f(result.value)) : result;
}

/**
 * Changes a Result's error, if it failed.
 *
 * @example
 * mapError(err(404), (status) => `HTTP ${status}`); // => err("HTTP 404")
 */
export function mapError<G, A = never, E = never>(result: Result<A, E>, f: (error: E) => G): Result<A, G> {
  return isOk(result) ? result : err(f(result.error));
}

/**
 * Goes on with a Result's value, if it succeeded. The errors of both steps form a union.
 *
 * @example
 * flatMapResult(ok(-1), (n) => (n > 0 ? ok(n) : err("low"))); // => err("low")
 */
export function flatMapResult<R extends Result<unknown, unknown>, A = never, E = never>(
  result: Result<A, E>,
  f: (value: A) => R,
): Result<PresentValue<R>, E | ErrorOf<R>>;
export function flatMapResult(result: AnyResult, f: (value: unknown) => AnyResult): AnyResult {
  return isOk(result) ? checkIsResult(f(result.value)) : result;
}

/** The Result inside a Result. */
export function flattenResult<R extends Result<unknown, unknown>, E = never>(
  result: Result<R, E>,
): Result<PresentValue<R>, E | ErrorOf<R>> {
  return flatMapResult(result, (inner) => inner);
}

/**
 * Goes on with a Result's error, if it failed.
 *
 * @example
 * recoverResult(err(404), (status) => (status === 404 ? ok([]) : err(status)));
 * // => ok([])
 */
export function recoverResult<R extends Result<unknown, unknown>, A = never, E = never>(
  result: Result<A, E>,
  f: (error: E) => R,
): Result<A | PresentValue<R>, ErrorOf<R>>;
export function recoverResult(result: AnyResult, f: (error: unknown) => AnyResult): AnyResult {
  return isOk(result) ? result : checkIsResult(f(result.error));
}
