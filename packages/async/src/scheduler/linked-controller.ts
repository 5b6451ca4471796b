import { onAbort } from "./on-abort.js";

/** @internal */
export interface Linked {
  readonly controller: AbortController;
  unlink(): void;
}

/**
 * @internal A controller that aborts when any of the signals does. Unlike `AbortSignal.any`, it can let go of them.
 * With `detached`, the abort is passed on from a fresh call stack.
 */
export function linkedController(signals: readonly (AbortSignal | undefined)[], detached = false): Linked {
  const controller = new AbortController();
  const abort = (reason: unknown): void => controller.abort(reason);
  const removers = signals.map((signal) => {
    if (signal?.aborted) abort(signal.reason);
    return signal && onAbort(signal, detached ? (reason) => queueMicrotask(() => abort(reason)) : abort);
  });
  return {
    controller,
    unlink(): void {
      for (const remove of removers) remove?.();
    },
  };
}
