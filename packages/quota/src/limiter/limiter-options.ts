import type { AsyncContext, Limiter, RunOptions } from "../options/options.js";

/** At most `calls` starts, or starts that cost at most `cost` in all, in any span of `per` milliseconds. */
export type RollingRate =
  | { readonly calls: number; readonly cost?: number | undefined; readonly per: number }
  | { readonly calls?: undefined; readonly cost: number; readonly per: number };

/** A rate that is kept outside this process. `fromRateLimiter` in `wend/interop/rate-limiter-flexible` makes one. */
export interface SharedRate {
  /** It is no part of the API. */
  readonly "~rate": object;
}

/** One rate, or a list of which all hold. */
export type Rates = RollingRate | SharedRate | readonly (RollingRate | SharedRate)[];

/** The limits that hold for each key by itself. */
export interface KeyLimits {
  /** The most callbacks with one key that run at once. */
  readonly concurrency?: number | undefined;
  readonly rate?: Rates | undefined;
}

/** The options of {@link limiter}. */
export interface LimiterOptions {
  /** How often callbacks may start. A cost comes from `costOf`, or from `cost` in `run`, and is 1 by default. */
  readonly rate?: Rates | undefined;
  /** Limits for each key, which comes from `keyOf`, or from `key` in `run`. A busy key holds up no other. */
  readonly perKey?: KeyLimits | undefined;
  /**
   * With `false`, a callback never lends its slot to nested work, so the limit is never passed. Callbacks that wait for
   * nested work then deadlock if they have all the slots.
   */
  readonly lend?: boolean | undefined;
}

/** What {@link limiter} gives: a Limiter that can be steered while it works. */
export interface QuotaLimiter extends Limiter {
  /** The most callbacks that run at once. Lowering it stops none that is running. */
  concurrency: number;
  /**
   * The rate of the whole limiter, or `undefined` for none. A new rate still counts the starts in the old one's longest
   * window, and fails a waiting call whose cost no longer fits.
   */
  rate?: Rates | undefined;
  run<R>(f: (context: AsyncContext) => R, options?: RunOptions): Promise<Awaited<R>>;
  /** Starts nothing for this long. It never cuts a longer pause short. */
  pause(milliseconds: number): void;
  /** Resolves when no callback runs, waits for a slot, or waits to try again. In a callback it would wait for itself. */
  idle(): Promise<void>;
}
