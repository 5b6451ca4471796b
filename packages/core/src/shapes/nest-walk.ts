import { locateError } from "@wend/kernel/internal";
import { keyAt, pathAt } from "../classes/contents.js";
import { type Entry, type Foldable, pathOfKey, type Visit } from "../classes/foldable.js";
import { contentsOf, entriesOf } from "../engine/read-source.js";

/** @internal */
export function walkNested(outer: Foldable, inner: Foldable, source: unknown, visit: Visit): void {
  let stopped = false;
  outer.walk(source, (part, outerKey) => {
    let visiting = false;
    try {
      inner.walk(part, (element, innerKey) => {
        visiting = true;
        stopped = Boolean(visit(element, [outerKey, innerKey]));
        visiting = false;
        return stopped;
      });
    } catch (error) {
      throw visiting ? error : locateError(error, pathOfKey(outer, outerKey));
    }
    return stopped;
  });
}

function* flatten(parts: Iterator<Entry>, entriesIn: (part: unknown) => Iterator<Entry>): Generator<Entry> {
  for (const [part, outerKey] of { [Symbol.iterator]: () => parts }) {
    for (const [element, innerKey] of { [Symbol.iterator]: () => entriesIn(part) })
      yield [element, [outerKey, innerKey]];
  }
}

/** @internal */
export function pullNested(outer: Foldable, inner: Foldable, source: unknown): Iterator<Entry> | undefined {
  const lazy = outer.pull?.(source);
  if (lazy) return flatten(lazy, (part) => entriesOf(inner, part));
  if (!inner.pull) return undefined;
  const shell = contentsOf(outer, source);
  const pullAt = (part: unknown, i: number): unknown => {
    try {
      return inner.pull?.(part);
    } catch (error) {
      throw locateError(error, pathAt(shell, i));
    }
  };
  if (!Array.from(shell.elements).some(pullAt)) return undefined;
  // The parts that can be read at once are read now, before the caller can change them.
  const parts = Array.from(shell.elements, (part, i): Entry => [entriesOf(inner, part), keyAt(shell, i)]);
  return flatten(parts.values(), (entries) => entries as Iterator<Entry>);
}
