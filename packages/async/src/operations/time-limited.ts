import { checkCallback } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { abortWith, platformError, reasonOf } from "../scheduler/abort-reason.js";
import { contextIn } from "../scheduler/context-in.js";
import { linkedController } from "../scheduler/linked-controller.js";
import { onAbort } from "../scheduler/on-abort.js";
import { waitRule } from "../scheduler/option-rules.js";

/**
 * Wraps a callback so that it fails after `milliseconds`, counted from when it starts, with an error whose name is
 * "TimeoutError". Its context's signal aborts then. A callback that ignores that runs on, and no longer counts against
 * any limit.
 *
 * An abort ends the wait at once. Under `drain` or a limiter, which wait for a callback's real end, the time limit
 * goes on bounding that wait.
 *
 * @example
 * const settled = await mapSettled([1, 0], timeLimited((n: number) => n || new Promise(() => {}), 5));
 * partitionSettled(settled).issues.map(({ path, error }) => [path, (error as Error).name]); // => [[[1], "TimeoutError"]]
 */
export function timeLimited<P extends unknown[], R>(
  f: (...parameters: P) => R,
  milliseconds: number,
): (...parameters: P) => Promise<Awaited<R>> {
  checkCallback(f, "the order is callback, milliseconds");
  const [expected, isWait] = waitRule;
  if (!isWait(milliseconds)) throw new MismatchError(expected, milliseconds);
  return async function (this: unknown, ...parameters): Promise<Awaited<R>> {
    const context = contextIn(parameters);
    const { controller, unlink } = linkedController([context?.signal]);
    const { signal } = controller;
    if (context) parameters[parameters.length - 1] = { ...context, signal };
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stopListening: (() => void) | undefined;
    const late = new Promise<never>((_, reject) => {
      const expire = (): void => {
        const error = platformError("TimeoutError", `The callback took longer than ${milliseconds} ms`);
        reject(error);
        abortWith(controller, error);
      };
      if (milliseconds !== Infinity) timer = setTimeout(expire, milliseconds);
      if (!context || context.drain || context.limiter) return;
      if (signal.aborted) reject(reasonOf(signal));
      else stopListening = onAbort(signal, reject);
    });
    // If the callback throws, nothing else would hear of an abort.
    late.catch(() => {});
    try {
      return await Promise.race([f.apply(this, parameters), late]);
    } finally {
      clearTimeout(timer);
      stopListening?.();
      unlink();
    }
  };
}
