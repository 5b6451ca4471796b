import type { AsyncOptions, Given } from "@wend/quota";
import { overriding, watcherOf } from "@wend/quota/internal";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import { runOne } from "./interpret.js";
import type { Task } from "./task.js";

/**
 * Starts a Task. An abort rejects at once, or with `drain` when the running steps have ended, and no later step starts.
 * A `limiter` covers the concurrent steps inside it too.
 *
 * @example
 * const both = traverse(arrays, concurrentTasks(), [1, 2], (n) =>
 *   task(async () => n * 10),
 * );
 * await runTask(both, { signal: AbortSignal.timeout(500) }); // => [10, 20]
 */
export function runTask<A>(
  root: Task<A>,
  options: Given<Pick<AsyncOptions, "signal" | "drain" | "limiter">> = {},
): Promise<A> {
  return watcherOf(options)(async () => {
    const { value } = await runOne(root, undefined, overriding(options, { onProgress: undefined, "~task": "root" }), 0);
    return checkResolvable(value as A);
  });
}
