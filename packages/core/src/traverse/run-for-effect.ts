import type { Path } from "@wend/kernel";
import { checkResult } from "../checks/check-answer.js";
import type { Applicative, Callback, Monad } from "../classes/applicative.js";
import { type Entry, type Foldable, pathOfKey } from "../classes/foldable.js";
import { contentsOf } from "../engine/read-source.js";
import { itself } from "../engine/run-callbacks.js";
import { foldM } from "../fold/fold-m.js";

// The ways in which `traverseVoid` can go through a source. Each gives the effect's result, with no value inside.

/** How many results are held before they are combined into one. */
const BATCH = 1024;

function nothing(): void {}

/** @internal Reads the whole source, and hands it to the effect's own loop. */
export function collectAll(shape: Foldable, effect: Applicative, source: unknown, f: Callback): unknown {
  return effect.collect({ ...contentsOf(shape, source), rebuild: nothing }, f);
}

/** Combines results that the callback has already given. */
function combine(effect: Applicative, results: unknown[], path: (position: number) => Path): unknown {
  return effect.collect({ elements: results, rebuild: nothing, path }, itself);
}

/** @internal Stops the walk at a result that halts, which ends an endless source and closes it. */
export function walkUntilHalt(shape: Foldable, effect: Applicative, source: unknown, f: Callback): unknown {
  const batches: unknown[] = [];
  const results: unknown[] = [];
  const keys: unknown[] = [];
  const endBatch = (): void => {
    const batchKeys = keys.splice(0);
    batches.push(combine(effect, results.splice(0), (position) => pathOfKey(shape, batchKeys[position])));
  };
  shape.walk(source, (element, key) => {
    const result = checkResult(effect, f(element, key), () => pathOfKey(shape, key));
    results.push(result);
    keys.push(key);
    if (results.length === BATCH) endBatch();
    return effect.halts?.(result);
  });
  endBatch();
  return combine(effect, batches, () => []);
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
