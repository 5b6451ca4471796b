import { checkCallback, checkEffect, checkNoOptions } from "../checks/check-instance.js";
import type { Apply, Callback, Monad } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";

/** @internal Runs the start of an operation, so that an async effect rejects where another would throw. */
export function guarded(effect: Apply, run: () => unknown, cleanUp?: () => unknown): unknown {
  return checkEffect(effect).guard ? effect.guard?.(run, cleanUp) : run();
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

/**
 * @internal What every operation with an effect does: it reads its source, checks its callback, and collects. `surplus`
 * is the argument after the callback.
 */
export function collecting(effect: Apply, read: () => Contents, f: Callback, surplus?: unknown): unknown {
  return guarded(effect, () => {
    const contents = read();
    checkNoOptions(surplus);
    return effect.collect(contents, checkCallback(f));
  });
}
