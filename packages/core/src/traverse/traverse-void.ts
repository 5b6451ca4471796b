import { checkCallback } from "@wend/kernel/internal";
import { checkNoOptions, checkShape } from "../checks/check-instance.js";
import type { Applicative, Callback, EffectVisitor, Monad } from "../classes/applicative.js";
import type { Effect, Taking, Wrapped } from "../classes/effect.js";
import type { Entry, Foldable } from "../classes/foldable.js";
import type { ElementOf, Fitting, Shape } from "../classes/shape.js";
import { guarded } from "../engine/guarded.js";
import type { IteratorSupply } from "../engine/iterator-supply.js";
import { observingShape } from "../engine/observe-promises.js";
import { itself } from "../engine/run-callbacks.js";
import { collectAll, stepThrough, supplyEntries, walkUntilHalt } from "./run-for-effect.js";

function runVoid(shape: Foldable, effect: Applicative, source: unknown, f: Callback, surplus: unknown): unknown {
  let supply: IteratorSupply | undefined;

  /** A source that may be endless is read no further than the effect needs, if the effect can say how far that is. */
  const runLazy = (entries: Iterator<Entry>): unknown => {
    if (effect.consume) {
      supply = supplyEntries(shape, entries, f);
      return effect.consume(supply);
    }
    if (effect.halts) return walkUntilHalt(shape, effect, source, f);
    if ("loop" in effect) return stepThrough(shape, effect as Monad, entries, f);
    return collectAll(shape, effect, source, f);
  };

  const run = (): unknown => {
    const entries = checkShape(shape).pull?.(source);
    checkCallback(f);
    checkNoOptions(surplus);
    if (entries) return runLazy(entries);
    // A shape with only a `walk` may be endless too, so stop at the first failure. A shape with `open` is opened
    // instead, which gives errors better paths.
    if (effect.halts && !("open" in shape)) return walkUntilHalt(shape, effect, source, f);
    return collectAll(shape, effect, source, f);
  };

  return guarded(effect, run, () => supply?.close());
}

/**
 * Runs an effect on each element, and keeps only the effect. It takes any Foldable, and with a fail-fast effect it
 * reads an iterable no further than it must, then closes it.
 *
 * @example
 * traverseVoid(sets, firstError, new Set([1, -2, -3]), (n) =>
 *   n > 0 ? ok(n) : err(n),
 * );
 * // => err(-2)
 */
export function traverseVoid<T extends Shape, F extends Effect, S extends T["Accepts"], R extends F["Accepts"]>(
  shape: Foldable<T>,
  effect: Applicative<F>,
  source: Fitting<T, S>,
  f: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, void>;
export function traverseVoid(
  shape: Foldable,
  effect: Applicative,
  source: unknown,
  f: Callback,
  surplus?: unknown,
): unknown {
  return runVoid(shape, effect, source, f, surplus);
}

/**
 * Runs each result in a container, and keeps only the effect.
 *
 * @example
 * sequenceVoid(arrays, allPresent, [some(1), some(2)]); // => some(undefined)
 */
export function sequenceVoid<T extends Shape, F extends Effect, S extends T["Accepts"]>(
  shape: Foldable<T>,
  effect: Applicative<F> & Taking<ElementOf<T, S>>,
  source: Fitting<T, S>,
): Wrapped<F, ElementOf<T, S>, void>;
export function sequenceVoid(shape: Foldable, effect: Applicative, source: unknown, surplus?: unknown): unknown {
  return runVoid(observingShape(shape, effect), effect, source, itself, surplus);
}
