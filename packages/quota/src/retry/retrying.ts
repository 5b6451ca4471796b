import { MismatchError } from "@wend/kernel";
import { checkCallback, isThenable } from "@wend/kernel/internal";
import { viewOf } from "../gate/view.js";
import { checkFields } from "../options/check-fields.js";
import { checkFiniteWait } from "../options/check-wait.js";
import { isLimit } from "../options/option-rules.js";
import type { AsyncContext } from "../options/options.js";
import { reasonOf } from "../signals/abort-reason.js";
import { contextIn } from "../signals/context-in.js";
import { onAbort } from "../signals/on-abort.js";
import { mayPass, retryAfter } from "./http-failure.js";
import { Tries } from "./tries.js";

/** The options of {@link retrying}. An `attempt` is the number of the try that has just failed, from 1. */
export interface RetryOptions {
  /** The most tries, the first included. The default is 3. */
  readonly attempts?: number | undefined;
  /** The milliseconds between tries. By default they double from 250, with jitter, up to 30 seconds. */
  readonly delay?: number | ((attempt: number, error: unknown) => number) | undefined;
  /**
   * Tells whether a failure is worth another try. It replaces the default rule, which turns down an abort, a
   * MismatchError, and an HTTP status from 400 to 499 other than 408 and 429.
   */
  readonly when?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Called before each wait, with its milliseconds. If it throws or rejects, the call fails with that error. */
  readonly onRetry?: ((error: unknown, attempt: number, wait: number) => unknown) | undefined;
}

/** A server that asks for a longer wait than this is not waited for. */
const LONGEST_RETRY_AFTER = 60_000;

/** Up to a quarter less or more, so that calls which failed together do not all come back together. */
function backOff(attempt: number): number {
  return Math.min(30_000, Math.round(250 * 2 ** (attempt - 1) * (0.75 + Math.random() / 2)));
}

function checkRetryOptions(options: unknown): RetryOptions {
  const fix = "retrying takes attempts, delay, when and onRetry, as in { attempts: 5 }";
  const given = checkFields(options, "options", ["attempts", "delay", "when", "onRetry"], [], fix);
  const { attempts = 1, delay = 0 } = given;
  if (!isLimit(attempts))
    throw new MismatchError("a positive integer", attempts, ["attempts"], "it counts the first try");
  if (typeof delay !== "function") checkFiniteWait(delay, ["delay"]);
  for (const name of ["when", "onRetry"]) {
    if (given[name] !== undefined && typeof given[name] !== "function")
      throw new MismatchError("a function", given[name], [name]);
  }
  return given;
}

function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw reasonOf(signal);
    const timer = setTimeout(() => {
      stopListening?.();
      resolve();
    }, milliseconds);
    const stopListening =
      signal &&
      onAbort(signal, (reason) => {
        clearTimeout(timer);
        stopListening?.();
        reject(reason);
      });
  });
}

/**
 * Wraps a callback so that it is tried again when it fails. The last error comes out unchanged. A `Retry-After` header
 * sets the wait, and pauses the limiter or the callback's key; if it asks for over a minute, the call fails.
 *
 * It finds the signal and the limiter in its last argument, the context. An abort ends the wait. While it waits it gives
 * its slot back, and each try passes the limiter and is charged again. `retrying(timeLimited(f, ms))` limits each try.
 *
 * @example
 * let outages = 2;
 * const load = async (id: number) => (outages-- > 0 ? Promise.reject(new Error("busy")) : `item ${id}`);
 * await mapAsync([1, 2], retrying(load, { delay: 1 }), { limiter: limiter(1) }); // => ["item 1", "item 2"]
 */
export function retrying<P extends unknown[], R>(
  f: (...parameters: P) => R,
  options: RetryOptions = {},
): (...parameters: P) => Promise<Awaited<R>> {
  checkCallback(f, "the order is callback, options");
  const { attempts = 3, delay = backOff, when = mayPass, onRetry } = checkRetryOptions(options);

  /** `call` makes one try. Under a limiter it is given that try's own context. */
  const makeTries = async (
    call: (context?: AsyncContext) => R,
    context?: AsyncContext,
    tries?: Tries,
  ): Promise<Awaited<R>> => {
    try {
      for (let attempt = 1; ; attempt++) {
        /** A failure before this is set is the limiter's or an abort, and not the callback's. */
        let wasCalled = false;
        const begin = (own?: AsyncContext): R => {
          wasCalled = true;
          return call(own);
        };
        try {
          return (await (tries ? tries.next(begin) : begin())) as Awaited<R>;
        } catch (error) {
          if (!wasCalled || context?.signal.aborted) throw error;
          const answer = when(error, attempt);
          // A pause must begin before anything else can start, so an answer that is there is not awaited.
          if (!(isThenable(answer) ? await answer : answer)) throw error;
          const asked = retryAfter(error);
          if (asked !== undefined && asked > LONGEST_RETRY_AFTER) throw error;
          if (asked) tries?.pause(asked);
          if (attempt >= attempts) throw error;
          const wait = asked ?? checkFiniteWait(typeof delay === "function" ? delay(attempt, error) : delay, ["delay"]);
          if (onRetry) await onRetry(error, attempt, wait);
          tries?.rest();
          await sleep(wait, context?.signal);
        }
      }
    } finally {
      tries?.finish();
    }
  };

  return function (this: unknown, ...parameters): Promise<Awaited<R>> {
    const call = (own?: AsyncContext): R => f.apply(this, own ? ([...parameters.slice(0, -1), own] as P) : parameters);
    const context = contextIn(parameters);
    const view = viewOf(context?.limiter);
    if (!context || !view?.holder) return makeTries(call, context);
    const tries = new Tries(view, view.holder, context);
    return tries.watch(() => makeTries(call, context, tries));
  };
}
