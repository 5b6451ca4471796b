import type { Supply } from "@wend/core";
import { onAbort } from "./on-abort.js";
import type { AsyncOptions } from "./options.js";

/** What a context stands for: its callback's controller, made only if the callback asks for its signal. */
interface Slot {
  signal?: AbortController | undefined;
}

/** @internal The one scheduler. It stops at an abort, or when a callback or the supply fails. */
export function schedule(
  supply: Supply,
  { concurrency = Infinity, signal, onProgress, drain }: AsyncOptions,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const controllers = new Set<AbortController>();
    let started = 0;
    let completed = 0;
    let running = 0;
    /** Boxed, because any value can be thrown. */
    let failure: [reason: unknown] | false | undefined = signal?.aborted && [signal.reason];

    const fail = (reason: unknown): void => {
      if (!failure) {
        failure = [reason];
        for (const controller of controllers) controller.abort(reason);
      }
      advance();
    };

    // A controller costs microseconds and most callbacks never look, so it is made on first use. A Proxy does that
    // faster than an own getter would, and unlike an inherited getter it survives `{ ...context }`.
    const lazySignal: ProxyHandler<Slot> = {
      get(slot: Slot, key: keyof Slot): unknown {
        if (key !== "signal") return slot[key];
        slot.signal ??= new AbortController();
        if (failure) slot.signal.abort(...failure);
        else controllers.add(slot.signal);
        return slot.signal.signal;
      },
    };

    const rejected = (reason: unknown): void => {
      running--;
      fail(reason);
    };

    // `then` and not `await`: an async function for each element costs half as much again.
    const launch = (index: number, slot: Slot): void => {
      const fulfilled = (value: unknown): void => {
        if (slot.signal) controllers.delete(slot.signal);
        try {
          if (!failure) {
            supply.accept?.(index, value);
            onProgress?.({ completed: ++completed, total: supply.total });
          }
          running--;
          advance();
        } catch (error) {
          rejected(error);
        }
      };
      running++;
      try {
        Promise.resolve(supply.start(index, new Proxy(slot, lazySignal))).then(fulfilled, rejected);
      } catch (error) {
        rejected(error);
      }
    };

    const advance = (): void => {
      let more: boolean | undefined = true;
      try {
        while (more && !failure && running < concurrency) {
          more = supply.has(started, advance);
          // Pulling runs the source's own code, which may have aborted.
          if (more && !failure) launch(started++, { signal: undefined });
        }
      } catch (error) {
        fail(error);
      }
      if (running ? failure && !drain : failure || more === false) {
        unlisten?.();
        if (failure) reject(...failure);
        else resolve();
      }
    };

    const unlisten = signal && onAbort(signal, fail);
    advance();
  });
}
