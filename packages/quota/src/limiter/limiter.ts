import { Gatekeeper } from "../gate/gatekeeper.js";
import { checkQuota } from "./check-quota.js";
import { limiterAt } from "./gate-limiter.js";
import type { LimiterOptions, QuotaLimiter } from "./limiter-options.js";

/**
 * Makes one quota for many calls, which each take it as their option `limiter`: how many callbacks run at once, how
 * often they start, and the same for each key. Slots go in the order asked, and each is held until its callback really
 * ends. `limiter(Infinity, { rate })` is a rate alone.
 *
 * A callback that waits for more work under the same limiter lends that work its slot, if it passes its context as the
 * options or names the limiter before its first `await`. After an `await`, naming the limiter itself can deadlock.
 * To wait is to await the work, return it or call its `then`. A bare `catch` or `finally` does not count.
 *
 * @example
 * const api = limiter(8, {
 *   rate: [
 *     { calls: 10, per: 1000 },
 *     { cost: 90_000, per: 60_000 },
 *   ],
 * });
 * const ask = async (prompt: string) => prompt.toUpperCase();
 * await mapAsync(["a", "b"], ask, {
 *   limiter: api,
 *   costOf: (prompt) => prompt.length,
 * });
 * // => ["A", "B"]
 * await api.run(async () => "pong", { cost: 5 }); // => "pong"
 */
export function limiter(concurrency: number, options: LimiterOptions | undefined): QuotaLimiter;
export function limiter(concurrency: number): QuotaLimiter;
export function limiter(concurrency: number, options: unknown = {}, list?: unknown): QuotaLimiter {
  // `sizes.map(limiter)` passes an index and the array.
  return limiterAt(new Gatekeeper(checkQuota(concurrency, Array.isArray(list) ? {} : options)));
}
