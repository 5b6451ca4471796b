import type { Path } from "@wend/kernel";
import { checkResult } from "../checks/check-answer.js";
import type { Applicative, Callback, Monad } from "../classes/applicative.js";
import { type Entry, type Foldable, pathOfKey } from "../classes/foldable.js";
import { discardingValues, VoidResults } from "../engine/discard.js";
import { type IteratorSupply, supplyFrom } from "../engine/iterator-supply.js";
import { observingEntries } from "../engine/observe-promises.js";
import { contentsOf } from "../engine/read-source.js";
import { nothing } from "../engine/run-callbacks.js";
import { foldM } from "../fold/fold-m.js";

// The ways in which `traverseVoid` can go through a source. Each gives the effect's result, with no value inside.

/** @internal Reads the whole source, and hands it to the effect's own loop. */
export function collectAll(shape: Foldable, effect: Applicative, source: unknown, f: Callback): unknown {
  return effect.collect(discardingValues(contentsOf(shape, source)), f);
}

/** @internal Stops the walk at a result that halts, which ends an endless source and closes it. */
export function walkUntilHalt(shape: Foldable, effect: Applicative, source: unknown, f: Callback): unknown {
  const results = new VoidResults(effect);
  let index = 0;
  shape.walk(source, (element, key) => {
    const path = (): Path => pathOfKey(shape, key);
    const result = checkResult(effect, f(element, key), path);
    results.add(index++, result, path);
    return effect.halts?.(result);
  });
  return results.finish();
}

/** @internal Supplies one call of `f` for each entry, to an effect that pulls them as it has room. */
export function supplyEntries(shape: Foldable, entries: Iterator<Entry>, f: Callback): IteratorSupply {
  let latestKey: unknown;
  const supply = supplyFrom(observingEntries(entries), ([element, key], _, context) => {
    latestKey = key;
    return f(element, key, context);
  });
  const peek = (index: number): Entry => supply.peek(index)[0] as Entry;
  return {
    ...supply,
    peek,
    pathOf: (index) => pathOfKey(shape, peek(index)[1]),
    locate: () => pathOfKey.bind(undefined, shape, latestKey),
  };
}

/** @internal Pulls each entry only when the monad has finished with the one before. */
export function stepThrough(shape: Foldable, monad: Monad, entries: Iterator<Entry>, f: Callback): unknown {
  const step = (_: unknown, element: unknown, key: unknown): unknown => {
    const result = checkResult(monad, f(element, key), () => pathOfKey(shape, key));
    return monad.map(result, nothing);
  };
  const pulled: Foldable = { ...shape, pull: () => entries };
  return foldM(pulled, monad, undefined, undefined, step);
}
