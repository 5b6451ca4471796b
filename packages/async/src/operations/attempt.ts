import { err, ok, type Result } from "@wend/kernel";
import { checkFunction } from "../sources/check-call.js";

/**
 * Wraps a callback so that a throw or a rejection becomes an Err. `describe` can give the error a type.
 *
 * @example
 * const parse = attempt((text: string) => JSON.parse(text), () => "not JSON");
 * await traverse(arrays, layer(concurrently(), allErrors), ["1", "{"], parse);
 * // => { ok: false, issues: [{ path: [1], error: "not JSON" }] }
 */
export function attempt<P extends unknown[], R, E = unknown>(
  f: (...parameters: P) => R,
  describe?: (thrown: unknown) => E,
): (...parameters: P) => Promise<Result<Awaited<R>, E>> {
  checkFunction(f);
  return async function (this: unknown, ...parameters) {
    try {
      return ok(await f.apply(this, parameters));
    } catch (thrown) {
      return err(describe ? describe(thrown) : (thrown as E));
    }
  };
}
