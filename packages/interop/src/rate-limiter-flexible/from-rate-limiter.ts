import type { SharedRate } from "@wend/async";
import { checkFields, type Rate } from "@wend/async/internal";
import { MismatchError } from "@wend/kernel";
import { SharedWindow } from "./shared-window.js";
import { type PointStore, request } from "./store.js";

/** The options of {@link fromRateLimiter}. */
export interface SharedRateOptions {
  /** The key in the store, which is "wend" by default. Under `perKey`, a colon and the call's key follow it. */
  readonly key?: string | undefined;
  /** Whether a call takes one point, which is the default, or its cost rounded up. */
  readonly by?: "calls" | "cost" | undefined;
}

/** Gives the whole points of a window. A union, a queue or a bursty limiter has no one window, and answers otherwise. */
function checkStore(store: unknown): number {
  const { consume, points, duration, limiter: wrapped } = Object(store);
  // RLWrapperTimeouts says that it has no points, and leaves them to the limiter that it wraps.
  if (points === 0 && wrapped) return checkStore(wrapped);
  if (typeof consume !== "function" || typeof points !== "number" || typeof duration !== "number") {
    const fix = "pass a RateLimiterRedis, for example; for a union, list a rate for each of its parts";
    throw new MismatchError("a rate limiter with points and a duration", store, [], fix);
  }
  if (points >= 1) return Math.floor(points);
  throw new MismatchError("at least 1", points, ["points"], "no call could ever start");
}

function textOf(key: unknown): string {
  if (typeof key === "string" || typeof key === "number" || typeof key === "bigint") return String(key);
  const fix = "other processes know a key only by its text, so use a name or an id";
  throw new MismatchError("a string, a number or a bigint as the key of a shared rate", key, [], fix);
}

/**
 * Makes a limiter of rate-limiter-flexible into a rate for `rate` or `perKey.rate`, so that processes can share a quota.
 *
 * Each start takes one round trip to the store. Its windows are fixed, so twice its points can start around an edge.
 * If the store fails, the calls that wait for it fail with its error.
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
  const points = checkStore(rateLimiter);
  const fix = 'fromRateLimiter takes key and by, as in { key: "maps", by: "cost" }';
  const { key = "wend", by = "calls" } = checkFields(options, "options", ["key", "by"], [], fix);
  if (typeof key !== "string") throw new MismatchError("a string", key, ["key"], fix);
  if (by !== "calls" && by !== "cost") throw new MismatchError('"calls" or "cost"', by, ["by"]);
  const rate: Rate = {
    mostCost: by === "cost" ? points : undefined,
    rule(wake, own) {
      const storeKey = own ? `${key}:${textOf(own[0])}` : key;
      return new SharedWindow((wanted) => request(rateLimiter, storeKey, wanted), by === "cost", wake);
    },
  };
  return { "~rate": rate };
}
