import type { IteratorSupply } from "@wend/core/internal";
import { pacing } from "../scheduler/pacing.js";

/** The most items that wait for a callback, so that an endless source cannot fill an endless buffer. */
const MOST_UNSTARTED = 1024;

/** @internal A supply that reads its source without waiting for a callback to be free. */
export interface ReadAhead extends IteratorSupply {
  /** Says that `hasRoom` may have changed. */
  resume(): void;
}

/** @internal Reads a source for as long as `hasRoom` allows the item with a given index. */
export function readAhead(source: IteratorSupply, hasRoom: (index: number) => boolean): ReadAhead {
  let pulled = 0;
  let started = 0;
  let stopped = false;
  let resuming = false;
  const pause = pacing();
  let wakeScheduler: (() => void) | undefined;

  const mayPull = (): boolean => !stopped && pulled - started < MOST_UNSTARTED && hasRoom(pulled);

  /** Pulls one item if it may, and says what the source answered. It throws if the source has failed. */
  const pull = (): boolean | undefined => {
    if (!mayPull()) return undefined;
    const more = source.has(pulled, resume);
    if (more) pulled++;
    return more;
  };

  const fill = (): void => {
    try {
      // The first item needs no look at the clock: the scheduler has one of its own.
      while (pull() && mayPull() && !pause()?.then(resume));
    } catch {
      // The source throws again when the scheduler gets that far, after the items before it.
    }
  };

  const resume = (): void => {
    const wake = wakeScheduler;
    wakeScheduler = undefined;
    // A waiting scheduler goes first, so that a callback starts before the next read and not after it.
    if (wake) wake();
    fill();
  };

  /** Later, when the scheduler has started all that it can. */
  const resumeSoon = (): void => {
    if (resuming) return;
    resuming = true;
    Promise.resolve().then(() => {
      resuming = false;
      resume();
    });
  };

  return {
    has(index: number, wake: () => void): boolean | undefined {
      const more = index < pulled || pull();
      if (more === undefined) wakeScheduler = wake;
      return more;
    },
    start(index: number, context: unknown): unknown {
      started++;
      if (mayPull()) resumeSoon();
      return source.start(index, context);
    },
    stop(): void {
      stopped = true;
    },
    resume,
    peek: source.peek,
    pathOf: source.pathOf,
    locate: source.locate,
    close: source.close,
  };
}
