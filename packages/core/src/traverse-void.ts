import { type Applicative, type Callback, checkResult, guarded, itself, type Monad } from "./applicative.js";
import { checkShape } from "./check-instance.js";
import type { Effect, Taking, Wrapped } from "./effect.js";
import { foldM } from "./fold-m.js";
import { contentsOf, type Foldable, pathOfKey } from "./foldable.js";
import { observing } from "./observed.js";
import type { ElementOf, Shape } from "./shape.js";
import { type IteratorSupply, supplyFrom } from "./supply.js";
import type { EffectVisitor } from "./traverse.js";

/** How many results are held before they are combined into one. */
const BATCH = 1024;

function nothing(): void {}

/** Stops the walk at a result that halts, which ends an endless source and closes it. */
function walkUntilHalt(shape: Foldable, effect: Applicative, source: unknown, f: Callback): unknown {
  const batches: unknown[] = [];
  let elements: unknown[] = [];
  let keys: unknown[] = [];
  const flush = (): void => {
    const own = keys;
    batches.push(effect.collect({ elements, keys, rebuild: nothing, path: (i) => pathOfKey(shape, own[i]) }, itself));
    elements = [];
    keys = [];
  };
  shape.walk(source, (element, key) => {
    const result = checkResult(effect, f(element, key), () => pathOfKey(shape, key));
    keys.push(key);
    if (elements.push(result) === BATCH) flush();
    return effect.halts?.(result);
  });
  flush();
  return effect.collect({ elements: batches, rebuild: nothing, path: () => [] }, itself);
}

/**
 * Runs an effect on each element, and keeps only the effect. It takes any Foldable, and with a fail-fast effect it
 * reads an iterable no further than it must, then closes it.
 *
 * @example
 * traverseVoid(sets, firstError, new Set([1, -2, -3]), (n) => (n > 0 ? ok(n) : err(n))); // => err(-2)
 */
export function traverseVoid<T extends Shape, F extends Effect, S extends T["Accepts"], R extends F["Accepts"]>(
  shape: Foldable<T>,
  effect: Applicative<F>,
  source: S,
  f: EffectVisitor<T, F, S, R>,
): Wrapped<F, R, void>;
export function traverseVoid(shape: Foldable, effect: Applicative, source: unknown, f: Callback): unknown {
  let supply: IteratorSupply | undefined;
  const run = (): unknown => {
    const entries = checkShape(shape).pull?.(source);
    if (entries && effect.consume) {
      supply = supplyFrom(entries, (entry, _, context) => f(...entry, context));
      return effect.consume(supply);
    }
    // An opened container knows its paths best, so only what may be endless is walked.
    if (effect.halts && (entries || !("open" in shape))) return walkUntilHalt(shape, effect, source, f);
    if (entries && "loop" in effect) {
      const pulled: Foldable = { ...shape, pull: () => entries };
      const step = (_: unknown, element: unknown, key: unknown): unknown =>
        effect.map(
          checkResult(effect, f(element, key), () => pathOfKey(shape, key)),
          nothing,
        );
      return foldM(pulled, effect as Monad, source, undefined, step);
    }
    return effect.collect({ ...contentsOf(shape, source), rebuild: nothing }, f);
  };
  return guarded(effect, run, () => supply?.close());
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
  source: S,
): Wrapped<F, ElementOf<T, S>, void>;
export function sequenceVoid(shape: Foldable, effect: Applicative, source: unknown): unknown {
  return traverseVoid(observing(shape, effect), effect, source, itself);
}
