import type { Walk } from "./walk.js";

/** The first probe begins when this many callbacks are waited for. */
const FIRST_CROWD = 512;

/** It begins only in answers of `enter` that have each brought in the next node this many times. */
const LEAST_BROUGHT_IN = 3;

/** It ends after this many callbacks that lead no deeper, or this many milliseconds with no answer. */
const FIRST_PATIENCE = 16;
const FIRST_WAIT = 200;

/**
 * @internal With no limit on concurrency the work goes level by level, so a file that includes itself twice would fill the
 * memory long before any way down is long enough to be refused. So when a crowd of callbacks is waited for, a probe makes
 * them one at a time, and so depth first, for as long as that leads deeper. Each later probe needs a larger crowd, and is
 * more patient.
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
