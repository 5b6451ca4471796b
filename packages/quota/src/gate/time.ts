/** @internal The answer of a rule that lets a call start. */
export const NOW = 0;

/** @internal The answer of a rule that cannot tell when: something must start or end first. */
export const LATER: number = Infinity;

/** @internal `setTimeout` takes a longer wait for none at all. */
export const LONGEST_TIMER = 2_147_483_647;

/** @internal Milliseconds on a clock that never goes back. The global is read each time, so fake timers control it. */
export function clock(): number {
  return performance.now();
}

/** @internal One timer. It may ring a little early, so whoever it wakes must look at the clock. */
export class Alarm {
  readonly #ring: () => void;
  #time = LATER;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(ring: () => void) {
    this.#ring = () => {
      this.#time = LATER;
      ring();
    };
  }

  /** Replaces the time at which it rings. `LATER` leaves no timer. */
  set(time: number): void {
    if (time === this.#time) return;
    clearTimeout(this.#timer);
    this.#time = time;
    if (time !== LATER)
      this.#timer = setTimeout(this.#ring, Math.max(1, Math.min(Math.ceil(time - clock()), LONGEST_TIMER)));
  }
}
