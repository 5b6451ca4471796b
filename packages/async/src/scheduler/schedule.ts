import type { Supply } from "@wend/core";
import { type Call, cancellation } from "./cancellation.js";
import { onAbort } from "./on-abort.js";
import type { AsyncOptions } from "./options.js";
import { pacing } from "./pacing.js";

/**
 * @internal The one scheduler. It starts a supply's work as there is room, and stops at an abort, or when a callback or
 * the supply fails. A supply that answers "not yet" holds the work back, so it can wait for a reader, or grow.
 */
export function schedule(
  supply: Supply,
  { concurrency = Infinity, signal, onProgress, drain }: AsyncOptions,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const signals = cancellation();
    let started = 0;
    let running = 0;
    let completed = 0;
    let exhausted = false;
    /** Boxed, because any value can be thrown. */
    let failure: [reason: unknown] | undefined;

    const fail = (reason: unknown): void => {
      if (failure) return;
      failure = [reason];
      signals.abort(reason);
    };

    const deliver = (index: number, value: unknown): void => {
      if (failure) return;
      try {
        supply.accept?.(index, value);
        onProgress?.({ completed: ++completed, total: supply.total });
      } catch (error) {
        fail(error);
      }
    };

    const rejected = (reason: unknown): void => {
      running--;
      fail(reason);
      advance();
    };

    // `then` and not `await`: an async function for each element costs half as much again.
    const launch = (index: number): void => {
      const call: Call = { signal: undefined };
      Promise.resolve(supply.start(index, signals.contextFor(call))).then((value) => {
        signals.end(call);
        running--;
        deliver(index, value);
        advance();
      }, rejected);
      running++;
    };

    const fill = (): void => {
      while (!failure && running < concurrency && !mustPause?.(started, advance)) {
        const more = supply.has(started, advance);
        exhausted = more === false;
        // Pulling runs the source's own code, which may have aborted.
        if (!more || failure) return;
        launch(started++);
      }
    };

    const isOver = (): boolean => {
      if (failure && !drain) return true;
      return running === 0 && (exhausted || failure !== undefined);
    };

    const advance = (): void => {
      try {
        fill();
      } catch (error) {
        fail(error);
      }
      if (!isOver()) return;
      stopListening?.();
      if (failure) reject(...failure);
      else resolve();
    };

    const abort = (reason: unknown): void => {
      fail(reason);
      // Later, because the callback that aborted may not be counted as running yet.
      Promise.resolve().then(advance);
    };

    const mustPause = supply.total === undefined ? pacing() : undefined;
    const stopListening = signal && onAbort(signal, abort);
    if (signal?.aborted) fail(signal.reason);
    advance();
  });
}
