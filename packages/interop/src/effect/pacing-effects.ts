import { pacing } from "@wend/async/internal";
import * as Fx from "effect/Effect";

/** It is an Effect in Effect 4, and a function in Effect 3. */
function yieldNow(): Fx.Effect<void> {
  const either = Fx.yieldNow as Fx.Effect<void> | (() => Fx.Effect<void>);
  return Fx.isEffect(either) ? either : either();
}

/**
 * @internal `pacing` for one run of an Effect. The function gives an Effect to run before asking it again, or
 * `undefined` if the work may go on.
 *
 * `runSync` fails on a promise, and has no use for a pause, since nothing can interrupt it. It is the one runner under
 * which a fiber comes back from yielding before a microtask has run, so that is tried before the first pause.
 */
export function pacingEffects(): () => Fx.Effect<void> | undefined {
  const pause = pacing();
  let hasYielded = false;
  let isAsync = false;
  return () => {
    const paused = pause();
    if (!paused) return undefined;
    if (isAsync) return Fx.promise(() => paused);
    if (hasYielded) return undefined;
    Promise.resolve().then(() => {
      isAsync = true;
    });
    return Fx.map(yieldNow(), () => {
      hasYielded = true;
    });
  };
}
