import { checkResult } from "../checks/check-answer.js";
import type { Callback, EffectDefinition } from "../classes/applicative.js";
import { type Contents, pathAt } from "../classes/contents.js";

/**
 * Calls `f` on each element in order, and lists what it returns. With `rules`, it checks each result and stops
 * after one that halts.
 *
 * @example
 * runCallbacks(arrays.open([1, 2, 3]), (n) => n, { halts: (n) => n === 2 }); // => [1, 2]
 */
export function runCallbacks(
  contents: Contents,
  f: Callback,
  rules?: Pick<EffectDefinition, "expects" | "halts">,
): unknown[] {
  const { elements, keys } = contents;
  const count = elements.length;
  // Filling an array of the right length beats `push`, which copies it each time it grows.
  const results: unknown[] = new Array(count);
  for (let i = 0; i < count; i++) {
    const result = f(elements[i], keys ? keys[i] : i);
    results[i] = result;
    if (rules?.expects?.test(result) === false) reject(rules, result, contents, i);
    if (rules?.halts?.(result)) return results.slice(0, i + 1);
  }
  return results;
}

// Apart from the loop, where a closure over the position would be allocated on every turn.
function reject(rules: Pick<EffectDefinition, "expects">, result: unknown, contents: Contents, position: number): void {
  checkResult(rules, result, () => pathAt(contents, position));
}

/** @internal Rebuilds from what `f` returns. */
export function mapContents(contents: Contents, f: Callback): unknown {
  return contents.rebuild(runCallbacks(contents, f));
}

/** @internal */
export function itself<A>(value: A): A {
  return value;
}
