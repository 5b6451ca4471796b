import { nextTurn } from "./next-turn.js";

/** Work may keep the event loop waiting for two slices of this many milliseconds. */
const SLICE = 5;

/** The slice until the caller has its promise. It is longer, since callers count on work starting at once. */
const FIRST_SLICE = 30;

/** A look at the clock costs as much as a quick callback. After a gap of under `QUICK` ms, this many are left out. */
const SKIPPED = 7;
const QUICK = 0.05;

/**
 * On Cloudflare the clock stands still during computation, so a slice also ends after this many looks that find it
 * where it was. Nothing tells slow callbacks from quick ones there, so the count starts low, and doubles with each turn.
 */
const FEWEST_STILL_LOOKS = 8;
const MOST_STILL_LOOKS = 256;

/** Taken on loading, so that fake timers, which replace the global, do not make the work pause. */
const clock: Performance = /* @__PURE__ */ Reflect.get(globalThis, "performance");

/** Gives a promise to wait for before more work starts, or `undefined` if the work may go on. */
export type Pause = () => Promise<void> | undefined;

/**
 * Callbacks that never really wait would keep the event loop from delivering the deadline or the failure that ends
 * them. So after a slice of time this asks for a turn of the loop, and if a slice later that has not come, it pauses.
 */
export function pacing(): Pause {
  let since: number | undefined = clock.now();
  let slice = FIRST_SLICE;
  let mostStillLooks = MOST_STILL_LOOKS;
  Promise.resolve().then(() => {
    slice = SLICE;
    mostStillLooks = FEWEST_STILL_LOOKS;
  });
  let asked = false;
  let pause: Promise<void> | undefined;
  const turned = (): void => {
    // The clock is read at the next look. The work may be over by now, and Jest may have taken its fake clock apart.
    since = undefined;
    mostStillLooks = Math.min(2 * mostStillLooks, MOST_STILL_LOOKS);
    asked = false;
    pause = undefined;
  };
  let looked = -Infinity;
  let toSkip = 0;
  let stillLooks = 0;
  return () => {
    if (pause || toSkip-- > 0) return pause;
    const now = clock.now();
    since ??= now;
    if (now - looked < QUICK) toSkip = SKIPPED;
    stillLooks = now === looked ? stillLooks + 1 : 0;
    looked = now;
    if (now - since > slice || stillLooks >= mostStillLooks) {
      const turn = nextTurn(asked).then(turned);
      if (asked) pause = turn;
      asked = true;
      since = now;
      stillLooks = 0;
    }
    return pause;
  };
}
