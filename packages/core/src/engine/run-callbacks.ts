import { wrongAnswer } from "../checks/check-answer.js";
import type { Callback, EffectDefinition } from "../classes/applicative.js";
import { type Contents, pathAt } from "../classes/contents.js";

/**
 * Calls `f` on each element in order, and lists what it returns. With `rules`, it checks each result and stops
 * after one that halts. With `rules.map`, it lets go of the values that an operation discards.
 *
 * @example
 * runCallbacks(arrays.open([1, 2, 3]), (n) => n, { halts: (n) => n === 2 });
 * // => [1, 2]
 */
export function runCallbacks(
  contents: Contents,
  f: Callback,
  rules?: Pick<EffectDefinition, "expects" | "halts"> & {
    map?(result: never, f: (value: unknown) => unknown): unknown;
  },
): unknown[] {
  const { elements, keys, keep } = contents;
  const count = elements.length;
  // Filling an array of the right length beats `push`, which copies it each time it grows.
  const results: unknown[] = new Array(count);
  for (let i = 0; i < count; i++) {
    const result = f(elements[i], keys ? keys[i] : i);
    if (rules?.expects?.test(result) === false) throw wrongAnswer(rules.expects, result, pathAt(contents, i));
    results[i] = keep && rules?.map ? rules.map(result as never, keep) : result;
    if (rules?.halts?.(result)) return results.slice(0, i + 1);
  }
  return results;
}

/** @internal Rebuilds from what `f` returns. */
export function mapContents(contents: Contents, f: Callback): unknown {
  return contents.rebuild(runCallbacks(contents, f, contents.keep && { map: (value, keep) => keep(value) }));
}

/** @internal */
export function itself<A>(value: A): A {
  return value;
}

/** @internal */
export function nothing(): void {}
