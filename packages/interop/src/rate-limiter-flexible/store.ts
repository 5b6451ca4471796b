/** What Wend uses of a limiter of rate-limiter-flexible, such as a RateLimiterRedis or a RateLimiterMemory. */
export interface PointStore {
  consume(
    key: string,
    points: number,
  ): PromiseLike<{ readonly msBeforeNext: number; readonly remainingPoints: number }>;
}

/** @internal What a store says to a request for points. */
export interface Answer {
  readonly granted: number;
  /** The points that the window has left, and its milliseconds: `Infinity` if it never ends. */
  readonly left: number;
  readonly lasts: number;
}

/** The library rejects with its result when it refuses, and with the client's error when the store fails. */
function isRefusal(reason: unknown): boolean {
  return typeof Object(reason).msBeforeNext === "number";
}

/** @internal Asks for points. It rejects if the store fails, or if waiting could never bring them. */
export async function request(store: PointStore, key: string, points: number): Promise<Answer> {
  try {
    const { remainingPoints, msBeforeNext } = await store.consume(key, points);
    return { granted: points, left: remainingPoints, lasts: msBeforeNext < 0 ? Infinity : msBeforeNext };
  } catch (reason) {
    if (!isRefusal(reason)) throw reason;
    const { msBeforeNext } = reason as { msBeforeNext: number };
    if (msBeforeNext >= 0) return { granted: 0, left: 0, lasts: msBeforeNext };
    const fix = "give the rate limiter a duration above 0, or delete the key from its store";
    throw new Error(`The quota for ${JSON.stringify(key)} is spent and never refills: ${fix}`, { cause: reason });
  }
}
