import { abortWith, reasonOf } from "./abort-reason.js";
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
export function linkedController(signals: readonly (AbortSignal | null | undefined)[], detached = false): Linked {
  const controller = new AbortController();
  const abort = (reason: unknown): void => abortWith(controller, reason);
  const removers = signals.map((signal) => {
    if (signal?.aborted) abort(reasonOf(signal));
    return signal && onAbort(signal, detached ? (reason) => void Promise.resolve().then(() => abort(reason)) : abort);
  });
  return {
    controller,
    unlink(): void {
      for (const remove of removers) remove?.();
    },
  };
}
