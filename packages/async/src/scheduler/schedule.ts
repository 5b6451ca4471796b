import type { Supply } from "@wend/core";
import { isThenable } from "@wend/kernel/internal";
import { reasonOf } from "./abort-reason.js";
import { cancellation } from "./cancellation.js";
import type { Gated } from "./entrance.js";
import { foreignEntrance } from "./foreign-entrance.js";
import { onAbort } from "./on-abort.js";
import type { CallOptions } from "./options.js";
import { pacing } from "./pacing.js";

/** After opening this many lanes at once, those whose callbacks have ended get to take more, which saves much memory. */
const BURST = 100_000;

/**
 * @internal The one scheduler. It starts a supply's work as there is room, and stops at an abort, or when a callback or
 * the supply fails. It asks the supply again after each value, so the supply may grow, or hold the work back.
 *
 * The work runs in lanes, at most `concurrency` of them. A lane takes one piece after another while there are any.
 * `awaited` says that the caller waits for the outcome, and so belongs in the stack trace of a callback's error.
 */
export function schedule(supply: Supply, options: CallOptions, awaited = true): Promise<void> {
  const { concurrency = Infinity, limiter, signal, onProgress, drain } = options;
  const signals = cancellation(options);
  const entrance = limiter && ((limiter as Gated)["~entrance"]?.(supply, options) ?? foreignEntrance(limiter, supply));
  // Work that has a known end and cannot be cancelled has no need to let the event loop turn.
  const pause = signal || supply.total === undefined ? pacing() : undefined;
  let started = 0;
  let completed = 0;
  let lanes = 0;
  /** How many of `onProgress`'s promises are pending. */
  let reports = 0;
  let exhausted = false;
  let opening = false;
  let awaitedPause: Promise<void> | undefined;
  /** Boxed, because any value can be thrown. */
  let failure: [reason: unknown] | undefined;
  /** A source that fails under `drain` only ends the supply. Its error is reported when the rest is done. */
  let sourceFailure: [reason: unknown] | undefined;
  let resolve: () => void;
  let reject: (reason: unknown) => void;
  const outcome = new Promise<void>((...settle) => {
    [resolve, reject] = settle;
  });

  const fail = (reason: unknown): void => {
    if (failure) return;
    failure = [reason];
    supply.stop?.();
    entrance?.leave();
    signals.abort(reason);
  };

  const canStart = (): boolean => {
    if (failure || sourceFailure) return false;
    try {
      const more = (entrance ?? supply).has(started, advance);
      exhausted = more === false;
      // Pulling runs the source's own code, which may have aborted.
      if (!more || failure) return false;
    } catch (error) {
      if (drain && !failure) sourceFailure = [error];
      else fail(error);
      exhausted = true;
      entrance?.leave();
      return false;
    }
    const paused = pause?.();
    // Once for each pause. Every lane asks, and as many wakings would each ask again at the next pause.
    if (paused && paused !== awaitedPause) paused.then(advance);
    awaitedPause = paused;
    return !paused;
  };

  /** The work goes on beside an async `onProgress`, but does not end before it, since it may yet fail. */
  const watch = (report: unknown): void => {
    if (!isThenable(report)) return;
    reports++;
    Promise.resolve(report)
      .catch(fail)
      .then(() => {
        reports--;
        advance();
      });
  };

  const runLane = async (): Promise<void> => {
    lanes++;
    do {
      const slot = entrance?.take(started);
      const index = slot ? slot.index : started;
      const call = signals.begin(slot?.limiter);
      const context = signals.contextOf(call);
      started++;
      try {
        let result = slot ? entrance?.start(slot, context) : supply.start(index, context);
        if (lanes < concurrency) advance();
        // A value that nothing takes is let go at once, and not when every other callback has started too.
        if (!supply.accept && !isThenable(result)) result = undefined;
        const value = await result;
        signals.end(call);
        if (!failure || drain) {
          supply.accept?.(index, value, Boolean(failure));
          if (onProgress) watch(onProgress({ completed: ++completed, total: supply.total }));
        }
      } catch (error) {
        fail(error);
      }
      if (slot) entrance?.end(slot);
    } while (canStart());
    lanes--;
    advance();
    // Such a lane never settles, so that the `then` below can lead to the outcome without settling it.
    if (awaited) await new Promise(() => {});
  };

  /** Opens lanes as there is room and work, and settles the outcome when it is known. */
  const advance = (): void => {
    if (opening) return;
    opening = true;
    for (let opened = 0; lanes < concurrency && canStart(); opened++) {
      if (opened === BURST) return void Promise.resolve().then(openMore);
      const lane = runLane();
      // The engine follows this `then` to find the caller.
      if (awaited) lane.then(resolve);
    }
    opening = false;
    const isQuiet = lanes === 0 && reports === 0;
    const isOver = failure ? !drain || isQuiet : exhausted && isQuiet;
    if (!isOver) return;
    stopListening?.();
    const first = sourceFailure ?? failure;
    if (first) reject(...first);
    else resolve();
  };

  const openMore = (): void => {
    opening = false;
    advance();
  };

  const abort = (reason: unknown): void => {
    fail(reason);
    advance();
  };

  const stopListening = signal && onAbort(signal, abort);
  if (signal?.aborted) fail(reasonOf(signal));
  advance();
  return outcome;
}
