import { none, type Option, some, tryResult } from "@wend/kernel";

/**
 * An Option that holds `value` if `condition` is true.
 *
 * @example
 * someIf(2 > 1, "yes"); // => some("yes")
 */
export function someIf<A>(condition: boolean, value: A): Option<A> {
  return condition ? some(value) : none;
}

/**
 * What `run` returns, or `none` if it throws. `run` must not be async.
 *
 * @example
 * tryOption(() => new URL("not a URL")); // => none
 */
export function tryOption<A>(run: () => A): Option<A> {
  const result = tryResult(run);
  return result.ok ? some(result.value) : none;
}
