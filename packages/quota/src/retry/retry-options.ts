import { MismatchError } from "@wend/kernel";
import { LONGEST_TIMER } from "../gate/time.js";
import { checkFields } from "../options/check-fields.js";
import { checkFiniteWait } from "../options/check-wait.js";
import { isLimit, waitRule } from "../options/option-rules.js";
import { isRetryable } from "./failures.js";

/** The options of {@link retrying}. An `attempt` is the number of the try that has just failed, from 1. */
export interface RetryOptions {
  /** The most tries, the first included. The default is 3. */
  readonly attempts?: number | undefined;
  /** The milliseconds between tries. By default they double from 250, with jitter, up to 30 seconds. */
  readonly delay?: number | ((attempt: number, error: unknown) => number) | undefined;
  /** Tells whether a failure is worth another try. The default is {@link isRetryable}. */
  readonly when?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Called before each wait, with its milliseconds. If it throws or rejects, the call fails with that error. */
  readonly onRetry?: ((error: unknown, attempt: number, wait: number) => unknown) | undefined;
  /** The milliseconds that a failure asks for, from a client that Wend does not know. `undefined` leaves it to Wend. */
  readonly retryAfter?: ((error: unknown) => number | undefined) | undefined;
  /**
   * The longest wait that a service may ask for, which is 60,000 by default. A longer one fails the call, and pauses the
   * others for this long.
   */
  readonly maxRetryAfter?: number | undefined;
}

/** @internal Checked options, with their defaults. `delay` and `retryAfter` check each wait that they return. */
export interface RetrySettings extends Pick<RetryOptions, "onRetry"> {
  readonly attempts: number;
  readonly maxRetryAfter: number;
  readonly when: NonNullable<RetryOptions["when"]>;
  readonly delay: (attempt: number, error: unknown) => number;
  readonly retryAfter: (error: unknown) => number | undefined;
}

const NAMES: readonly (keyof RetryOptions)[] = ["attempts", "delay", "when", "onRetry", "retryAfter", "maxRetryAfter"];

/** Up to a quarter less or more, so that calls which failed together do not all come back together. */
function backOff(attempt: number): number {
  return Math.min(30_000, Math.round(250 * 2 ** (attempt - 1) * (0.75 + Math.random() / 2)));
}

/** A `retryAfter` such as `error.resetAt - Date.now()` can be negative, or NaN for an error of another kind. */
function checkAsked(asked: unknown): number | undefined {
  if (asked === undefined || asked === null || Number.isNaN(asked)) return undefined;
  if (typeof asked === "number") return Math.max(0, asked);
  throw new MismatchError("milliseconds or undefined", asked, ["retryAfter"]);
}

/** @internal */
export function checkRetryOptions(options: unknown): RetrySettings {
  const given: RetryOptions = checkFields(options, "options", NAMES, [], `retrying takes ${NAMES.join(", ")}`);
  const { attempts = 3, delay = backOff, when = isRetryable, onRetry, retryAfter, maxRetryAfter = 60_000 } = given;
  if (!isLimit(attempts))
    throw new MismatchError("a positive integer", attempts, ["attempts"], "it counts the first try");
  if (typeof delay !== "function") checkFiniteWait(delay, ["delay"]);
  const [aWait, isWait] = waitRule;
  if (!isWait(maxRetryAfter)) throw new MismatchError(aWait, maxRetryAfter, ["maxRetryAfter"]);
  for (const [name, f] of Object.entries({ when, onRetry, retryAfter }))
    if (f !== undefined && typeof f !== "function") throw new MismatchError("a function", f, [name]);
  return {
    attempts,
    when,
    onRetry,
    maxRetryAfter: Math.min(maxRetryAfter, LONGEST_TIMER),
    delay: (attempt, error) =>
      typeof delay === "function" ? checkFiniteWait(delay(attempt, error), ["delay"]) : delay,
    retryAfter: (error) => checkAsked(retryAfter?.(error)),
  };
}
