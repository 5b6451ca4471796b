import { MismatchError } from "./errors.js";
import { isThenable } from "./is-thenable.js";
import { err, ok, type Result } from "./result.js";

/**
 * What `run` returns, or an Err that holds exactly what it throws. An async `run` is an error, because its rejection
 * would go uncaught.
 *
 * @example
 * tryResult(() => JSON.parse("[1]")); // => ok([1])
 */
export function tryResult<A>(run: () => A): Result<A, unknown> {
  if (typeof run !== "function") throw new MismatchError("a function", run);
  let value: A;
  try {
    value = run();
  } catch (error) {
    return err(error);
  }
  if (isThenable(value)) throw new MismatchError("a function that is not async", value);
  return ok(value);
}
