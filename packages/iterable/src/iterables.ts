import type { Buildable, Entry, Shape } from "@wend/core";
import { walkIterable } from "@wend/core/internal";
import { wrongContainer } from "@wend/kernel/internal";

/** The types of {@link iterables}. */
export interface IterableShape extends Shape {
  Accepts: Iterable<unknown>;
  Element: this["Source"] extends Iterable<infer A> ? A : never;
  Key: number;
  Rebuilt: this["Item"][];
}

function checkSource(source: Iterable<unknown>): Iterable<unknown> {
  if (typeof source?.[Symbol.iterator] === "function") return source;
  throw wrongContainer("an iterable", source);
}

function* withPositions(source: Iterable<unknown>): Generator<Entry> {
  let position = 0;
  for (const element of source) yield [element, position++];
}

/** A collection that knows its size is finite, and could be changed while work is pending, so it is read at once. */
function isSized(source: Iterable<unknown>): boolean {
  const { length, size } = source as { length?: unknown; size?: unknown };
  return Number.isFinite(length ?? size);
}

/**
 * Any iterable, read once and rebuilt as an array. The key is the position. `traverse` and `map` read it to its end
 * first. Searches, stoppable folds and a fail-fast `traverseVoid` read only what they need, and then close it.
 *
 * @example
 * map(iterables, new Map([["a", 1]]).keys(), (key) => key + key); // => ["aa"]
 */
export const iterables: Buildable<IterableShape> = {
  filterable: true,
  walk: (source, visit) => walkIterable(checkSource(source), visit),
  pull: (source) => (isSized(checkSource(source)) ? undefined : withPositions(source)),
  open: (source) => ({ elements: [...checkSource(source)], rebuild: (values) => values }),
  build: (values) => values,
};
