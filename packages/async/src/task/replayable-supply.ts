import { checkResult, type Expectation, type Supply } from "@wend/core";
import type { Path } from "@wend/kernel";

/**
 * For a deferred effect: keeps each result that a supply has given, so that every run sees the same ones and no
 * callback runs twice. A callback that threw is remembered as the result that `failed` makes.
 */
export function replayable(
  supply: Supply,
  path: (index: number) => Path,
  expects: Expectation,
  failed: (error: unknown) => unknown,
): Supply {
  const results: unknown[] = [];
  const wakers = new Set<() => void>();
  let complete = false;
  const wakeAll = (): void => {
    for (const wake of [...wakers]) if (wakers.delete(wake)) wake();
  };
  return {
    total: supply.total,
    has(index: number, wake: () => void): boolean | undefined {
      if (index < results.length || complete) return index < results.length;
      const more = supply.has(index, wakeAll);
      if (more === undefined) wakers.add(wake);
      complete = more === false;
      return more;
    },
    start(index: number): unknown {
      if (index < results.length) return results[index];
      try {
        results.push(checkResult({ expects }, supply.start(index, undefined), () => path(index)));
      } catch (error) {
        results.push(failed(error));
        throw error;
      }
      return results[index];
    },
  };
}
