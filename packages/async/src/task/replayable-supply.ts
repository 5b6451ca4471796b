import { checkResult, type Entry, type Expectation, type Supply } from "@wend/core";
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
  /** The elements of a pulled source, which a later run cannot ask it for. */
  const entries: (Entry | undefined)[] = [];
  let end = Infinity;
  const wakeAll = (): void => {
    for (const wake of [...wakers]) if (wakers.delete(wake)) wake();
  };
  return {
    total: supply.total,
    has(index: number, wake: () => void): boolean | undefined {
      if (index in results || index >= end) return index < end;
      const more = supply.has(index, wakeAll);
      if (more === undefined) wakers.add(wake);
      if (more === false) end = index;
      return more;
    },
    peek: supply.peek && ((index) => entries[index] ?? (supply.peek?.(index) as Entry)),
    start(index: number): unknown {
      if (index in results) return results[index];
      if (supply.total === undefined) entries[index] = supply.peek?.(index);
      try {
        results[index] = checkResult({ expects }, supply.start(index, undefined), () => path(index));
      } catch (error) {
        results[index] = failed(error);
        throw error;
      }
      return results[index];
    },
  };
}
