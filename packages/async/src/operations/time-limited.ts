import { checkCallback } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { waitRule } from "../scheduler/check-options.js";
import { linkedController } from "../scheduler/linked-controller.js";
import type { AsyncContext } from "../scheduler/options.js";

/** A callback's last argument, if it is a context. */
function contextIn(parameters: readonly unknown[]): AsyncContext | undefined {
  const last = parameters.at(-1) as AsyncContext | undefined;
  return typeof last?.signal?.addEventListener === "function" ? last : undefined;
}

/**
 * Wraps a callback so that it fails after `milliseconds`, counted from when it starts, with a DOMException whose name is
 * "TimeoutError". Its context's signal aborts then. A callback that ignores that runs on, and no longer counts against
 * any limit.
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
  return async (...parameters): Promise<Awaited<R>> => {
    const context = contextIn(parameters);
    const { controller, unlink } = linkedController([context?.signal]);
    if (context) parameters[parameters.length - 1] = { ...context, signal: controller.signal };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      const expire = (): void => {
        const error = new DOMException(`The callback took longer than ${milliseconds} ms`, "TimeoutError");
        reject(error);
        controller.abort(error);
      };
      if (milliseconds !== Infinity) timer = setTimeout(expire, milliseconds);
    });
    try {
      return await Promise.race([late, f(...parameters)]);
    } finally {
      clearTimeout(timer);
      unlink();
    }
  };
}
