import type { Path } from "@wend/kernel";
import { locateError } from "@wend/kernel/internal";
import { keyAt, pathAt } from "../classes/contents.js";
import { type Entry, type Foldable, pathOfKey, type Visit } from "../classes/foldable.js";
import { contentsOf, entriesOf, pathInWalk } from "../engine/read-source.js";

/** @internal */
export function walkNested(outer: Foldable, inner: Foldable, source: unknown, visit: Visit): void {
  let stopped = false;
  let position = -1;
  outer.walk(source, (part, outerKey) => {
    position++;
    let visiting = false;
    try {
      inner.walk(part, (element, innerKey) => {
        visiting = true;
        stopped = Boolean(visit(element, [outerKey, innerKey]));
        visiting = false;
        return stopped;
      });
    } catch (error) {
      throw visiting ? error : locateError(error, pathInWalk(outer, source, position, outerKey));
    }
    return stopped;
  });
}

function* flatten(
  parts: Iterator<Entry>,
  entriesIn: (part: unknown, key: unknown) => Iterator<Entry>,
): Generator<Entry> {
  for (const [part, outerKey] of { [Symbol.iterator]: () => parts }) {
    for (const [element, innerKey] of { [Symbol.iterator]: () => entriesIn(part, outerKey) })
      yield [element, [outerKey, innerKey]];
  }
}

/** @internal */
export function pullNested(outer: Foldable, inner: Foldable, source: unknown): Iterator<Entry> | undefined {
  const lazy = outer.pull?.(source);
  if (lazy)
    return flatten(lazy, (part, key) =>
      locating(
        () => entriesOf(inner, part),
        () => pathOfKey(outer, key),
      ),
    );
  if (!inner.pull) return undefined;
  const shell = contentsOf(outer, source);
  const parts = Array.from(shell.elements);
  const atPart = <R>(i: number, read: () => R): R => locating(read, () => pathAt(shell, i));
  if (!parts.some((part, i) => atPart(i, () => inner.pull?.(part)))) return undefined;
  // The parts that can be read at once are read now, before the caller can change them.
  const started = parts.map((part, i): Entry => [atPart(i, () => entriesOf(inner, part)), keyAt(shell, i)]);
  return flatten(started.values(), (entries) => entries as Iterator<Entry>);
}

function locating<R>(read: () => R, path: () => Path): R {
  try {
    return read();
  } catch (error) {
    throw locateError(error, path());
  }
}
