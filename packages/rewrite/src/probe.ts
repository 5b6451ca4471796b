import type { Walk } from "./walk.js";

/** The first probe begins when this many callbacks are pending. */
const FIRST_CROWD = 512;

/** It also needs a chain of this many nodes, each new from `enter`'s answer for the one before, as with includes. */
const LEAST_BROUGHT_IN = 3;

/** It ends after this many callbacks that do not lengthen the chain, or this many milliseconds with no answer. */
const FIRST_PATIENCE = 16;
const FIRST_WAIT = 200;

/**
 * @internal Finds an endless `enter` before the memory runs out.
 *
 * `Runaway` refuses a chain of 1,000 replacements. But with no limit on concurrency the work goes level by level, so a
 * file that includes itself twice doubles at each level, and never gets that deep. So when many callbacks are pending,
 * a "probe" runs them one at a time, which is depth first, for as long as the chain keeps growing. If it finds nothing,
 * the work goes on as before. The next probe needs four times as many callbacks, and tries twice as long.
 */
export class Probe {
  readonly #walk: Walk;
  #ended = 0;
  #isOn = false;
  /** The longest chain of answers in this probe, and how many more callbacks may fail to lengthen it. */
  #deepest = 0;
  #left = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(walk: Walk) {
    this.#walk = walk;
  }

  /** Whether the next callback must wait for the `waiting` others. */
  holdsBack(waiting: number): boolean {
    const walk = this.#walk;
    this.#isOn ||= waiting >= FIRST_CROWD * 4 ** this.#ended && walk.broughtIn() >= LEAST_BROUGHT_IN;
    if (!this.#isOn || waiting) return this.#isOn;
    if (walk.replaced > this.#deepest) {
      this.#deepest = walk.replaced;
      this.#left = FIRST_PATIENCE * 2 ** this.#ended;
    } else if (!this.#left--) this.#end();
    return false;
  }

  /** A callback may be slow, or be waiting for one that is held back. So if no answer comes, the probe ends. */
  waitForAnswer(wake: () => void): void {
    const giveUp = (): void => {
      this.#end();
      wake();
    };
    this.#timer ??= setTimeout(giveUp, FIRST_WAIT * 2 ** this.#ended);
  }

  /** Says that an answer has come, or that the work is over. */
  stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #end(): void {
    this.stopWaiting();
    this.#isOn = false;
    this.#deepest = 0;
    this.#ended++;
  }
}
