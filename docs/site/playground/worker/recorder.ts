import type { Outcome, Send } from "../messages.js";
import type { Label } from "./labels.js";

/** A function of the user's, or of Wend's. */
export type Callback = (this: unknown, ...parameters: unknown[]) => unknown;

/** Gives a wrapper for callbacks. All that it wraps share one count, and one cap on their bars. */
export type Recorder = (operation: string, label: Label) => (callback: Callback) => Callback;

const MAX_BARS: number = 300;
const MAX_BARS_OF_ONE_CALL: number = 100;
const MAX_LABEL: number = 200;

function outcomeOf(value: unknown): Outcome {
  return (value as { ok?: unknown } | undefined)?.ok === false ? "failed" : "done";
}

/** Reports when each callback starts, is aborted and ends. It gives Wend what the callback gave, or a promise of the same. */
export function recorder(send: Send, now: () => number): Recorder {
  let bars = 0;
  let isCut = false;

  function watch(id: number, context: unknown, call: () => unknown): unknown {
    const found = (context as { signal?: unknown } | undefined)?.signal;
    const signal = found instanceof AbortSignal ? found : undefined;
    const onAbort = (): void => send({ type: "aborted", id, at: now() });
    const end = (outcome: Outcome): void => {
      signal?.removeEventListener("abort", onAbort);
      send({ type: "ended", id, at: now(), outcome });
    };
    signal?.addEventListener("abort", onAbort);
    try {
      const value = call();
      // A thenable that is no promise may start its work again on each `then`.
      if (!(value instanceof Promise)) {
        end(outcomeOf(value));
        return value;
      }
      // Watching a promise counts as handling it, so Wend gets a new one, whose rejection can still go unhandled.
      return value.then(
        (given) => {
          end(outcomeOf(given));
          return given;
        },
        (error) => {
          end("failed");
          throw error;
        },
      );
    } catch (error) {
      end("failed");
      throw error;
    }
  }

  return (operation, label) => {
    let calls = 0;
    return (callback) =>
      function (...parameters) {
        if (bars >= MAX_BARS || calls >= MAX_BARS_OF_ONE_CALL) {
          if (!isCut) send({ type: "barsCut" });
          isCut = true;
          return callback.apply(this, parameters);
        }
        const id = bars++;
        send({ type: "called", id, operation, label: label(parameters, calls++).slice(0, MAX_LABEL), at: now() });
        return watch(id, parameters.at(-1), () => callback.apply(this, parameters));
      };
  };
}
