import { MismatchError } from "@wend/kernel";
import type { Apply, Monad } from "../classes/applicative.js";

/** @internal Runs the start of an operation, so that an async effect rejects where another would throw. */
export function guarded(effect: Apply, run: () => unknown, cleanUp?: () => unknown): unknown {
  if (!effect?.collect) throw new MismatchError("an effect", effect);
  return effect.guard ? effect.guard(run, cleanUp) : run();
}

/**
 * Runs a monad's loop, and calls `cleanUp` when that has ended. An async monad says when it has, and one that halts has
 * by the time that `run` returns. Any other is deferred and cannot fail, so nothing is called.
 */
export function cleaningUp(monad: Monad, run: () => unknown, cleanUp: () => unknown): unknown {
  if (monad.guard) return monad.guard(run, cleanUp);
  try {
    return run();
  } finally {
    if (monad.halts) cleanUp();
  }
}
