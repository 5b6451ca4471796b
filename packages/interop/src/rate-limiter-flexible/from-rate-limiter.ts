import type { SharedRate } from "@wend/async";
import { checkFields, type Rate } from "@wend/async/internal";
import { MismatchError } from "@wend/kernel";
import { SharedWindow } from "./shared-window.js";
import { Account, type PointStore, pointsOf } from "./store.js";

/** The options of {@link fromRateLimiter}. */
export interface SharedRateOptions {
  /** The key in the store, which is "wend" by default. Under `perKey`, a colon and the call's key follow it. */
  readonly key?: string | undefined;
  /** Whether a call takes one point, which is the default, or its cost rounded up. */
  readonly by?: "calls" | "cost" | undefined;
}

function textOf(key: unknown): string {
  if (typeof key === "string" || typeof key === "number" || typeof key === "bigint") return String(key);
  const fix = "other processes know a key only by its text, so use a name or an id";
  throw new MismatchError("a string, a number or a bigint as the key of a shared rate", key, [], fix);
}

/**
 * Makes a limiter of rate-limiter-flexible into a rate for `rate` or `perKey.rate`, so that processes can share a
 * quota.
 *
 * Each start takes one round trip to the store. Its windows are fixed, so twice its points can start around an edge. A
 * call starts when the store's answer arrives, which can be just after the window that it was charged to. If the store
 * fails, the calls that wait for it fail with its error.
 *
 * Points fetched for a call that is cancelled go to the next call in that window. The store counts the points that it
 * refuses, so those are given back with `reward`, unless it has a `blockDuration` or the window is about to end.
 *
 * Under `by: "cost"`, a cost of 0 asks the store for no points, and a cost above its `points` is an error. When
 * `reportUsage` corrects a cost, the difference goes to the store as a `reward` or a `penalty`, unless the call's
 * window is over. If the store fails then, a reward is lost, and a penalty is paid with the next request.
 *
 * @example
 * import { fromRateLimiter } from "@wend/interop/rate-limiter-flexible";
 * import { RateLimiterMemory } from "rate-limiter-flexible";
 *
 * const store = new RateLimiterMemory({ points: 100, duration: 60 });
 * const api = limiter(8, { rate: fromRateLimiter(store, { key: "maps" }) });
 * await api.run(async () => "pong"); // => "pong"
 */
export function fromRateLimiter(rateLimiter: PointStore, options: SharedRateOptions = {}): SharedRate {
  const points = pointsOf(rateLimiter);
  if (!(points >= 1)) throw new MismatchError("at least 1", points, ["points"], "no call could ever start");
  const fix = 'fromRateLimiter takes key and by, as in { key: "maps", by: "cost" }';
  const { key = "wend", by = "calls" } = checkFields(options, "options", ["key", "by"], [], fix);
  if (typeof key !== "string") throw new MismatchError("a string", key, ["key"], fix);
  if (by !== "calls" && by !== "cost") throw new MismatchError('"calls" or "cost"', by, ["by"]);
  const rate: Rate = {
    get mostCost(): number | undefined {
      return by === "cost" ? pointsOf(rateLimiter) : undefined;
    },
    rule(wake, own) {
      const storeKey = own ? `${key}:${textOf(own[0])}` : key;
      return new SharedWindow(new Account(rateLimiter, storeKey), by === "cost", wake);
    },
  };
  return { "~rate": rate };
}
