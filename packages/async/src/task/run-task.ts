import type { Supply } from "@wend/core";
import { overriding } from "../scheduler/check-options.js";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import type { AsyncOptions, Given } from "../scheduler/options.js";
import { scheduleTasks } from "./interpret.js";
import type { Task } from "./task.js";

/**
 * Starts a Task. An abort rejects at once, or with `drain` when the running steps have ended, and no later step starts.
 * A `limiter` covers the concurrent steps inside it too.
 *
 * @example
 * const both = traverse(arrays, concurrentTasks(), [1, 2], (n) => task(async () => n * 10));
 * await runTask(both, { signal: AbortSignal.timeout(500) }); // => [10, 20]
 */
export async function runTask<A>(
  root: Task<A>,
  options: Given<Pick<AsyncOptions, "signal" | "drain" | "limiter">> = {},
): Promise<A> {
  const checked = overriding(options, { onProgress: undefined });
  let result: unknown;
  const onlyRoot: Supply = {
    total: 1,
    has: (index) => index === 0,
    start: () => root,
    accept(_index: number, value: unknown): void {
      result = value;
    },
  };
  await scheduleTasks(onlyRoot, checked, 0);
  return checkResolvable(result as A);
}
