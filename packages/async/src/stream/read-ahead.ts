import type { IteratorSupply } from "@wend/core/internal";
import { type Pause, pacing } from "../scheduler/pacing.js";

/** The most items that wait for a callback, so that an endless source cannot fill an endless buffer. */
const MOST_UNSTARTED = 1024;

/**
 * @internal Reads a source without waiting for a callback to be free. The items go through three counts in turn: they
 * are pulled, then started, and then released, and at most `window` are between the first and the last.
 */
export class ReadAhead {
  readonly #source: IteratorSupply;
  readonly #window: number;
  readonly #pause: Pause = pacing();
  #pulled = 0;
  #started = 0;
  #released = 0;
  #stopped = false;
  #resuming = false;
  /** Set while the scheduler waits for an item. */
  #wake: (() => void) | undefined;

  constructor(source: IteratorSupply, window: number) {
    this.#source = source;
    this.#window = window;
  }

  has(index: number, wake: () => void): boolean | undefined {
    const more = index < this.#pulled || this.#pull();
    if (more === undefined) this.#wake = wake;
    return more;
  }

  start(index: number, context: unknown): unknown {
    this.#started++;
    if (this.#mayPull()) this.#resumeSoon();
    return this.#source.start(index, context);
  }

  /** Says that the reader is done with one more item, which makes room for another. */
  release(): void {
    this.#released++;
    this.#resumeSoon();
  }

  stop(): void {
    this.#stopped = true;
  }

  #mayPull(): boolean {
    const pulled = this.#pulled;
    return !this.#stopped && pulled - this.#released < this.#window && pulled - this.#started < MOST_UNSTARTED;
  }

  /** Pulls one item if it may, and says what the source answered. It throws if the source has failed. */
  #pull(): boolean | undefined {
    if (!this.#mayPull()) return undefined;
    const more = this.#source.has(this.#pulled, this.#resume);
    if (more) this.#pulled++;
    return more;
  }

  #fill(): void {
    try {
      // The first item needs no look at the clock: the scheduler has one of its own.
      while (this.#pull() && this.#mayPull()) {
        const paused = this.#pause();
        if (paused) return void paused.then(this.#resume);
      }
    } catch {
      // The source throws again when the scheduler gets that far, after the items before it.
    }
  }

  /** A waiting scheduler goes first, so that a callback starts before the next read and not after it. */
  readonly #resume = (): void => {
    const wake = this.#wake;
    this.#wake = undefined;
    wake?.();
    this.#fill();
  };

  /** By then the scheduler has started all that it can, and callbacks that were about to end have taken the room. */
  #resumeSoon(): void {
    if (!this.#resuming) Promise.resolve().then(this.#resumeNow);
    this.#resuming = true;
  }

  readonly #resumeNow = (): void => {
    this.#resuming = false;
    if (this.#mayPull()) this.#resume();
  };
}
