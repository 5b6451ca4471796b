import type { Supply } from "@wend/core";
import type { CallOptions } from "@wend/quota/internal";
import { type Call, Cancellation } from "@wend/quota/internal";
import { allOf } from "./all-of.js";

/** @internal Whether the options leave nothing to schedule for `count` callbacks: all start now, and none is watched. */
export function needsNoSchedule(
  count: number,
  { concurrency = Infinity, limiter, signal, onProgress, drain }: CallOptions,
): boolean {
  return count <= concurrency && !(limiter || signal || onProgress || drain);
}

/**
 * @internal Starts every callback, and gives their values. The scheduler takes three times as long for this, so the
 * waiting is left to `Promise.all`. Only after a failure does it find out which callbacks are still running.
 */
export async function allAtOnce(supply: Supply, count: number, options: CallOptions): Promise<unknown[]> {
  const signals = new Cancellation(options);
  const calls: Call[] = new Array(count);
  const results: Promise<unknown>[] = new Array(count);
  try {
    for (let i = 0; i < count; i++) {
      const call = signals.begin(undefined);
      calls[i] = call;
      results[i] = Promise.resolve(supply.start(i, signals.contextOf(call)));
    }
    return await allOf(results);
  } catch (error) {
    // Only callbacks that are still running should see an abort. For those that have finished, this `then` runs during
    // the one-microtask `await` below, and marks them as ended.
    results.forEach(
      (result, i) =>
        void result.then(
          () => signals.end(calls[i] as Call),
          () => {},
        ),
    );
    await undefined;
    signals.abort(error);
    throw error;
  }
}
