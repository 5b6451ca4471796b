import { checkCallback, isThenable } from "@wend/kernel/internal";
import { viewOf } from "../gate/view.js";
import type { AsyncContext } from "../options/options.js";
import { reasonOf } from "../signals/abort-reason.js";
import { contextIn } from "../signals/context-in.js";
import { onAbort } from "../signals/on-abort.js";
import { askedWait, dropReply } from "./failures.js";
import { checkRetryOptions, type RetryOptions } from "./retry-options.js";
import { Tries } from "./tries.js";
import { checkNoGenerator, throwIfAborted, type WithContext } from "./wrapping.js";

const NO_GENERATOR = "a generator is never tried again, so wrap each request that it makes";

/**
 * Calls `onRetry`. If that throws, its error replaces the try's. The failed reply's body is then cancelled, unless the
 * new error is the old one or has it as its `cause`, so that the caller can still read it.
 */
async function tell(
  onRetry: NonNullable<RetryOptions["onRetry"]>,
  error: unknown,
  attempt: number,
  wait: number,
): Promise<void> {
  try {
    await onRetry(error, attempt, wait);
  } catch (thrown) {
    if (thrown !== error && Object(thrown).cause !== error) dropReply(error);
    throw thrown;
  }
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
 * Wraps a callback so that it is tried again when it fails. The last error comes out unchanged. A `Retry-After` header,
 * or the reset of a spent quota, sets the wait and pauses the limiter or the callback's key. A generator is refused.
 *
 * It finds the signal and the limiter in its last argument, the context, which `f` need not take. If the signal has
 * already aborted, nothing is called. Each try passes the limiter and is charged again. `retrying(timeLimited(f, ms))`
 * limits each try.
 *
 * While a callback awaits a call that is waiting to try again, it gives its slots back to the limiter, but keeps its
 * place under the traversal's own `concurrency`. An abort or a time limit ends the wait. The callback gets that error
 * once it has its slots again, for which it goes ahead of the queue.
 *
 * Under `lend: false` the callback keeps its slots, unless it is the retrying function itself. Under a `Limiter` of
 * your own it always keeps its slot.
 *
 * @example
 * let outages = 2;
 * const load = async (id: number) =>
 *   outages-- > 0 ? Promise.reject(new Error("busy")) : `item ${id}`;
 * await mapAsync([1, 2], retrying(load, { delay: 1 }), { limiter: limiter(1) });
 * // => ["item 1", "item 2"]
 */
export function retrying<P extends unknown[], R>(
  f: (...parameters: P) => R,
  options: RetryOptions = {},
): (...parameters: WithContext<P>) => Promise<Awaited<R>> {
  checkCallback(f, "the order is callback, options");
  checkNoGenerator(f, NO_GENERATOR);
  const { attempts, delay, when, onRetry, retryAfter, maxRetryAfter } = checkRetryOptions(options);

  /** Gives the wait before the next try, or throws the error if the service asks for too long or no try is left. */
  const waitAfter = (error: unknown, attempt: number, tries: Tries | undefined): number => {
    const asked = retryAfter(error) ?? askedWait(error);
    if (asked) tries?.pause(Math.min(asked, maxRetryAfter));
    if (asked > maxRetryAfter || attempt >= attempts) throw error;
    return asked || delay(attempt, error);
  };

  /** `call` makes one try. Under a limiter it is given that try's own context. */
  const makeTries = async (
    call: (context?: AsyncContext) => R,
    context?: AsyncContext,
    tries?: Tries,
  ): Promise<Awaited<R>> => {
    try {
      throwIfAborted(context);
      for (let attempt = 1; ; attempt++) {
        /** A failure before this is set is the limiter's or an abort, and not the callback's. */
        let wasCalled = false;
        const begin = (own?: AsyncContext): R => {
          wasCalled = true;
          return checkNoGenerator(call(own), NO_GENERATOR);
        };
        try {
          return (await (tries ? tries.next(begin) : begin())) as Awaited<R>;
        } catch (error) {
          if (!wasCalled || context?.signal.aborted) throw error;
          const answer = when(error, attempt);
          // Await only a real promise. Any `await` could let another call start before `waitAfter` pauses the limiter.
          if (!(isThenable(answer) ? await answer : answer)) throw error;
          const wait = waitAfter(error, attempt, tries);
          if (onRetry) await tell(onRetry, error, attempt, wait);
          dropReply(error);
          tries?.rest();
          await sleep(wait, context?.signal);
        }
      }
    } finally {
      tries?.finish();
    }
  };

  return function (this: unknown, ...parameters: unknown[]): Promise<Awaited<R>> {
    const call = (own?: AsyncContext): R => f.apply(this, (own ? [...parameters.slice(0, -1), own] : parameters) as P);
    const context = contextIn(parameters);
    const view = viewOf(context?.limiter);
    if (!context || !view?.holder) return makeTries(call, context);
    const tries = new Tries(view, view.holder, context);
    return tries.watch(() => makeTries(call, context, tries));
  };
}
