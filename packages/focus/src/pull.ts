import type { Entry } from "@wend/core";
import { LazyPlace } from "./place.js";
import type { Pass } from "./step.js";

/**
 * @internal Reads all that can be read at once, and the rest as it is asked for. Gives `undefined` if there is no rest,
 * unless the entries are wanted `anyway`.
 */
export function pullEntries(start: (pass: Pass) => unknown, anyway = false): Iterable<Entry> | undefined {
  const runs: Iterable<Entry>[] = [];
  let lazy = false;
  start({
    found: (element, level, slot, key) => void runs.push([[element, new LazyPlace(key, level, slot)]]),
    putOff(entries, follow): void {
      lazy = true;
      runs.push(followEach(entries, follow));
    },
  });
  return lazy || anyway ? chain(runs) : undefined;
}

function* followEach(
  entries: Iterator<Entry>,
  follow: (element: unknown, key: unknown, pass: Pass) => unknown,
): Generator<Entry> {
  for (const [element, key] of { [Symbol.iterator]: () => entries })
    yield* pullEntries((pass) => follow(element, key, pass), true) ?? [];
}

function* chain(runs: Iterable<Entry>[]): Generator<Entry> {
  for (const run of runs) yield* run;
}
