import { clock } from "@wend/async/internal";
import { MismatchError } from "@wend/kernel";

/** A window with less than this left is taken to be over. */
const LEAST_TIME_LEFT = 50;

/** What Wend needs of a limiter of rate-limiter-flexible, such as a RateLimiterRedis or a RateLimiterMemory. */
export interface PointStore {
  consume(
    key: string,
    points: number,
  ): PromiseLike<{ readonly msBeforeNext: number; readonly remainingPoints: number }>;
}

type Result = Awaited<ReturnType<PointStore["consume"]>>;

/** All the library's limiters have these too. */
interface FullStore extends PointStore {
  readonly blockDuration?: number;
  get?(key: string): PromiseLike<Result | null>;
  reward?: PointStore["consume"];
  penalty?: PointStore["consume"];
}

/** @internal What a store says of its window. */
export interface Answer {
  readonly granted: number;
  /** The points that the window has left, and its milliseconds: `Infinity` if it never ends. */
  readonly left: number;
  readonly lasts: number;
}

/** @internal The whole points of a window, as they are now. A union, a queue or a bursty limiter has no one window. */
export function pointsOf(store: unknown): number {
  const { consume, points, duration, limiter: wrapped } = Object(store);
  // RLWrapperTimeouts and RLWrapperBlackAndWhite leave their points to the limiter that they wrap.
  if (!points && wrapped) return pointsOf(wrapped);
  if (typeof consume === "function" && typeof points === "number" && typeof duration === "number")
    return Math.floor(points);
  const fix = "pass a RateLimiterRedis, for example; for a union, list a rate for each of its parts";
  throw new MismatchError("a rate limiter with points and a duration", store, [], fix);
}

function answerFrom({ remainingPoints, msBeforeNext }: Result, granted: number): Answer {
  return { granted, left: remainingPoints, lasts: msBeforeNext < 0 ? Infinity : msBeforeNext };
}

/** The library rejects with its result when it refuses, and with the client's error when the store fails. */
function isRefusal(reason: unknown): reason is Result {
  return typeof Object(reason).msBeforeNext === "number";
}

/** @internal One key of a store. */
export class Account {
  readonly #store: FullStore;
  readonly #key: string;
  /** Points that a call has used beyond its guess, and of which the store could not be told. */
  #debt = 0;

  constructor(store: PointStore, key: string) {
    this.#store = store;
    this.#key = key;
  }

  get points(): number {
    return pointsOf(this.#store);
  }

  /** Asks for points. It rejects if the store fails, or if waiting could never bring them. */
  async request(points: number): Promise<Answer> {
    const askedAt = clock();
    try {
      if (this.#debt) await this.#payDebt();
      return answerFrom(await this.#store.consume(this.#key, points), points);
    } catch (reason) {
      if (!isRefusal(reason)) throw reason;
      const { msBeforeNext } = reason;
      if (msBeforeNext >= 0 && msBeforeNext < Number.MAX_SAFE_INTEGER)
        return this.#afterRefusal(points, msBeforeNext, clock() - askedAt);
      const why =
        msBeforeNext < 0
          ? "is spent and never refills: give the rate limiter a duration above 0, or delete the key from its store"
          : "is closed: take the key off the rate limiter's black list";
      throw new Error(`The quota for ${JSON.stringify(this.#key)} ${why}`, { cause: reason });
    }
  }

  /** Reads the window, and spends nothing. It gives nothing if the store cannot be read. */
  async look(): Promise<Answer | undefined> {
    const result = await this.#store.get?.(this.#key);
    return result === null ? { granted: 0, left: Infinity, lasts: 0 } : result && answerFrom(result, 0);
  }

  /** Takes more points, or with a negative number gives some back. */
  async adjust(points: number): Promise<Answer | undefined> {
    if (points > 0) this.#debt += points;
    const result = await (points > 0 ? this.#payDebt() : this.#store.reward?.(this.#key, -points));
    return result && answerFrom(result, 0);
  }

  /**
   * The store counts even the points that it refuses, which would use up those that other calls give back. So refused
   * points are returned, unless that could lift a block, or arrive in the store's next window.
   */
  async #afterRefusal(points: number, lasts: number, roundTrip: number): Promise<Answer> {
    const isSafe = !this.#store.blockDuration && lasts > 2 * roundTrip + LEAST_TIME_LEFT;
    const answer = isSafe ? await this.adjust(-points).catch(() => undefined) : undefined;
    return answer ?? { granted: 0, left: 0, lasts };
  }

  async #payDebt(): Promise<Result> {
    const store = this.#store;
    const debt = this.#debt;
    this.#debt = 0;
    try {
      return await (store.penalty ?? store.consume).call(store, this.#key, debt);
    } catch (reason) {
      // A refusal still counts the points, so the debt remains only if the store itself failed.
      if (!isRefusal(reason)) this.#debt += debt;
      throw reason;
    }
  }
}
