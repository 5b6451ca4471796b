import { MismatchError } from "@wend/kernel";
import { checkCallback } from "@wend/kernel/internal";
import { viewOf } from "../gate/view.js";
import { beforeGoingOn } from "../gate/watched.js";
import { waitRule } from "../options/option-rules.js";
import type { AsyncContext } from "../options/options.js";
import { abortWith, platformError } from "../signals/abort-reason.js";
import { contextIn } from "../signals/context-in.js";
import { linkedController } from "../signals/linked-controller.js";
import { onAbort } from "../signals/on-abort.js";
import { contextFor, takePaidTry } from "./context-for.js";
import { checkNoGenerator, throwIfAborted, type WithContext } from "./wrapping.js";

const NO_GENERATOR = "a generator is made at once and works later, so limit each request that it makes";

/** A copy of a context with another signal, which `context.limiter.run` obeys too. */
function withSignal(context: AsyncContext, signal: AbortSignal): AsyncContext {
  const view = viewOf(context.limiter);
  const copy = { ...context, signal };
  return view?.holder ? contextFor(takePaidTry(view), copy) : copy;
}

/**
 * Wraps a callback so that it fails after `milliseconds`, counted from when it starts, with an error whose name is
 * "TimeoutError". Its context's signal aborts then. A callback that ignores that runs on, and no longer counts against
 * any limit.
 *
 * An abort ends the wait at once. Under `drain` or a limiter, which wait for a callback's real end, the time limit
 * goes on bounding that wait.
 *
 * @example
 * const settled = await mapSettled(
 *   [1, 0],
 *   timeLimited((n: number) => n || new Promise(() => {}), 5),
 * );
 * partitionSettled(settled).issues.map(({ path, error }) => [
 *   path,
 *   (error as Error).name,
 * ]);
 * // => [[[1], "TimeoutError"]]
 */
export function timeLimited<P extends unknown[], R>(
  f: (...parameters: P) => R,
  milliseconds: number,
): (...parameters: WithContext<P>) => Promise<Awaited<R>> {
  checkCallback(f, "the order is callback, milliseconds");
  checkNoGenerator(f, NO_GENERATOR);
  const [expected, isWait] = waitRule;
  if (!isWait(milliseconds)) throw new MismatchError(expected, milliseconds);

  const race = async (
    receiver: unknown,
    parameters: unknown[],
    context: AsyncContext | undefined,
  ): Promise<Awaited<R>> => {
    throwIfAborted(context);
    const { controller, unlink } = linkedController([context?.signal]);
    const { signal } = controller;
    if (context) parameters[parameters.length - 1] = withSignal(context, signal);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stopListening: (() => void) | undefined;
    const late = new Promise<never>((_, reject) => {
      const expire = (): void => {
        const error = platformError("TimeoutError", `The callback took longer than ${milliseconds} ms`);
        reject(error);
        abortWith(controller, error);
      };
      if (milliseconds !== Infinity) timer = setTimeout(expire, milliseconds);
      if (context && !context.drain && !context.limiter) stopListening = onAbort(signal, reject);
    });
    // If the callback throws at once, the race never starts, and a rejection of `late` would go unhandled.
    late.catch(() => {});
    try {
      return await Promise.race([checkNoGenerator(f.apply(receiver, parameters as P), NO_GENERATOR), late]);
    } finally {
      clearTimeout(timer);
      stopListening?.();
      unlink();
    }
  };

  return function (this: unknown, ...parameters: unknown[]): Promise<Awaited<R>> {
    const context = contextIn(parameters);
    const holder = viewOf(context?.limiter)?.holder;
    const raced = race(this, parameters, context);
    // The time may run out while the work inside has given the callback's slots back.
    const promise: Promise<Awaited<R>> = holder ? raced.finally(() => beforeGoingOn(holder, promise)) : raced;
    return promise;
  };
}
