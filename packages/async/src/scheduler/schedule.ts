import type { Supply } from "@wend/core";
import { isThenable } from "@wend/kernel/internal";
import type { CallOptions, Entrance, Gated, Slot } from "@wend/quota/internal";
import { type Call, Cancellation, onAbort, reasonOf } from "@wend/quota/internal";
import { foreignEntrance } from "./foreign-entrance.js";
import { type Pause, pacing } from "./pacing.js";

/**
 * After opening this many lanes in a row, wait a microtask. Lanes whose callbacks have ended then take more work, so
 * that far fewer lanes, and less memory, are needed.
 */
const BURST = 100_000;

/** The reason is wrapped in an array, because even `undefined` can be thrown. */
type Failure = [reason: unknown];

/** A lane is an async loop that runs one callback after another while there is work. At most `concurrency` are open. */
class Scheduler {
  readonly outcome: Promise<void>;
  #resolve!: () => void;
  #reject!: (reason: unknown) => void;

  readonly #supply: Supply;
  readonly #concurrency: number;
  readonly #drain: boolean | undefined;
  readonly #onProgress: CallOptions["onProgress"];
  readonly #awaited: boolean;
  readonly #signals: Cancellation;
  readonly #entrance: Entrance | undefined;
  readonly #pause: Pause | undefined;
  readonly #stopListening: (() => void) | undefined;

  #started = 0;
  #completed = 0;
  #lanes = 0;
  /** How many of `onProgress`'s promises are pending. */
  #reports = 0;
  #exhausted = false;
  #opening = false;
  #awaitedPause: Promise<void> | undefined;
  #failure: Failure | undefined;
  /** A source that fails under `drain` only ends the supply. Its error is reported when the rest is done. */
  #sourceFailure: Failure | undefined;

  constructor(supply: Supply, options: CallOptions, awaited: boolean) {
    const { concurrency = Infinity, limiter, signal } = options;
    this.#supply = supply;
    this.#concurrency = concurrency;
    this.#drain = options.drain;
    this.#onProgress = options.onProgress;
    this.#awaited = awaited;
    this.#signals = new Cancellation(options);
    if (limiter)
      this.#entrance = (limiter as Gated)["~entrance"]?.(supply, options) ?? foreignEntrance(limiter, supply);
    // Work that has a known end and cannot be cancelled has no need to let the event loop turn.
    if (signal || supply.total === undefined) this.#pause = pacing();
    this.outcome = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    if (!signal) return;
    this.#stopListening = onAbort(signal, (reason) => {
      this.#fail(reason);
      this.advance();
    });
    if (signal.aborted) this.#fail(reasonOf(signal));
  }

  /** Opens lanes as there is room and work, and settles the outcome when it is known. */
  readonly advance = (): void => {
    if (this.#opening) return;
    this.#opening = true;
    for (let opened = 0; this.#lanes < this.#concurrency && this.#canStart(); opened++) {
      if (opened === BURST) return void Promise.resolve().then(() => this.#openMore());
      const lane = this.#runLane();
      // This never fires. The JavaScript engine follows it to put the caller in an error's async stack trace.
      if (this.#awaited) lane.then(this.#resolve);
    }
    this.#opening = false;
    this.#settleIfOver();
  };

  #openMore(): void {
    this.#opening = false;
    this.advance();
  }

  async #runLane(): Promise<void> {
    this.#lanes++;
    do {
      const slot = this.#entrance?.take(this.#started);
      const index = slot ? slot.index : this.#started;
      const call = this.#signals.begin(slot?.limiter);
      try {
        const value = await this.#start(index, slot, call);
        this.#signals.end(call);
        if (!this.#failure || this.#drain) this.#accept(index, value);
      } catch (error) {
        this.#fail(error);
      }
      if (slot) this.#entrance?.end?.(slot);
    } while (this.#canStart());
    this.#lanes--;
    this.advance();
    // Never settle, or the `then` that `advance` adds for stack traces would resolve the outcome too early.
    if (this.#awaited) await new Promise(() => {});
  }

  #canStart(): boolean {
    if (this.#failure || this.#sourceFailure) return false;
    try {
      const more = (this.#entrance ?? this.#supply).has(this.#started, this.advance);
      this.#exhausted = more === false;
      // Pulling runs the source's own code, which may have aborted.
      if (!more || this.#failure) return false;
    } catch (error) {
      this.#failSource(error);
      return false;
    }
    return !this.#pause || !this.#isPaused();
  }

  #isPaused(): boolean {
    const paused = this.#pause?.();
    // Subscribe only once to each pause. Every lane comes here, and each extra wake-up would subscribe again next time.
    if (paused && paused !== this.#awaitedPause) paused.then(this.advance);
    this.#awaitedPause = paused;
    return paused !== undefined;
  }

  #start(index: number, slot: Slot | undefined, call: Call): unknown {
    const context = this.#signals.contextOf(call);
    this.#started++;
    const result = slot ? this.#entrance?.start(slot, context) : this.#supply.start(index, context);
    if (this.#lanes < this.#concurrency) this.advance();
    // Drop a value that nobody wants now, or the lane's `await` would keep it until all the other callbacks had
    // started.
    return this.#supply.accept || isThenable(result) ? result : undefined;
  }

  #accept(index: number, value: unknown): void {
    this.#supply.accept?.(index, value, this.#failure !== undefined);
    const onProgress = this.#onProgress;
    if (onProgress) this.#watch(onProgress({ completed: ++this.#completed, total: this.#supply.total }));
  }

  /** The work goes on beside an async `onProgress`, but does not end before it, since it may yet fail. */
  #watch(report: unknown): void {
    if (!isThenable(report)) return;
    this.#reports++;
    Promise.resolve(report)
      .catch((error) => this.#fail(error))
      .then(() => {
        this.#reports--;
        this.advance();
      });
  }

  #fail(reason: unknown): void {
    if (this.#failure) return;
    this.#failure = [reason];
    this.#supply.stop?.();
    this.#entrance?.leave?.();
    this.#signals.abort(reason);
  }

  #failSource(reason: unknown): void {
    if (this.#drain && !this.#failure) this.#sourceFailure = [reason];
    else this.#fail(reason);
    this.#exhausted = true;
    this.#entrance?.leave?.();
  }

  #settleIfOver(): void {
    const isQuiet = this.#lanes === 0 && this.#reports === 0;
    const isOver = this.#failure ? !this.#drain || isQuiet : this.#exhausted && isQuiet;
    if (!isOver) return;
    this.#stopListening?.();
    const first = this.#sourceFailure ?? this.#failure;
    if (first) this.#reject(...first);
    else this.#resolve();
  }
}

/**
 * @internal The one scheduler. It starts a supply's work as there is room, and stops at an abort, or when a callback or
 * the supply fails. It asks the supply again after each value, so the supply may grow, or hold the work back.
 * `awaited` says that the caller waits for the outcome, and so belongs in the stack trace of a callback's error.
 */
export function schedule(supply: Supply, options: CallOptions, awaited = true): Promise<void> {
  const scheduler = new Scheduler(supply, options, awaited);
  scheduler.advance();
  return scheduler.outcome;
}
