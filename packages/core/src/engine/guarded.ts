import { checkCallback } from "@wend/kernel/internal";
import { checkEffect, checkNoOptions } from "../checks/check-instance.js";
import type { Apply, Callback, Monad } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import { rebuildsOnce } from "./rebuilding-once.js";

/** @internal Runs the start of an operation, so that an async effect rejects where another would throw. */
export function guarded(effect: Apply, run: () => unknown, cleanUp?: () => unknown): unknown {
  return checkEffect(effect).guard ? effect.guard?.(run, cleanUp) : run();
}

/**
 * Runs a monad's loop, and calls `cleanUp` when that has ended. An async monad does so through its `guard`. One that
 * `halts`, like Result, has ended when `run` returns. Any other runs later and cannot fail, so nothing is called.
 */
export function cleaningUp(monad: Monad, run: () => unknown, cleanUp: () => unknown): unknown {
  if (monad.guard) return monad.guard(run, cleanUp);
  try {
    return run();
  } finally {
    if (monad.halts) cleanUp();
  }
}

/** Opens a source for an operation. `once` says that the effect will rebuild it at most once. */
type Read<S> = (shape: S, source: unknown, once: boolean) => Contents;

function collectNow<S>(
  read: Read<S>,
  shape: S,
  effect: Apply,
  source: unknown,
  f: Callback,
  surplus: unknown,
): unknown {
  const contents = read(shape, source, rebuildsOnce(effect));
  checkNoOptions(surplus);
  return effect.collect(contents, checkCallback(f));
}

/**
 * @internal What every operation with an effect does: it reads its source, checks its callback, and collects. `surplus`
 * is the argument after the callback. It takes no closure, since making one is a tenth of a small traversal's time.
 */
export function collecting<S>(
  read: Read<S>,
  shape: S,
  effect: Apply,
  source: unknown,
  f: Callback,
  surplus: unknown,
): unknown {
  if (!checkEffect(effect).guard) return collectNow(read, shape, effect, source, f, surplus);
  return effect.guard?.((collectNow<S>).bind(undefined, read, shape, effect, source, f, surplus));
}
