import { MismatchError, type Path } from "@wend/kernel";
import { locateError } from "@wend/kernel/internal";
import { type Contents, keyAt, pathAt } from "../classes/contents.js";
import { overwrittenBy } from "../classes/overwriting.js";
import type { Traversable } from "../classes/traversable.js";

/** @internal Opens every inner container, and lists their elements as one. */
export function openNested(outer: Traversable, inner: Traversable, source: unknown): Contents {
  const shell = outer.open(source);
  const parts: Contents[] = [];
  /** Where each part's elements start, and lastly where they all end. */
  const starts = [0];
  let count = 0;
  for (let i = 0; i < shell.elements.length; i++) {
    let part: Contents;
    try {
      part = inner.open(shell.elements[i]);
    } catch (error) {
      throw locateError(error, pathAt(shell, i));
    }
    parts.push(part);
    count += part.elements.length;
    starts.push(count);
  }
  const elements: unknown[] = new Array(count);
  const keys: unknown[] = new Array(count);
  for (let i = 0, position = 0; i < parts.length; i++) {
    const { elements: own, keys: innerKeys } = parts[i] as Contents;
    const outerKey = keyAt(shell, i);
    for (let j = 0; j < own.length; j++, position++) {
      elements[position] = own[j];
      keys[position] = [outerKey, innerKeys ? innerKeys[j] : j];
    }
  }
  const startOf = (part: number): number => starts[part] as number;
  const rebuildPart = (part: Contents, i: number, values: unknown[], positions?: readonly number[]): unknown => {
    try {
      if (!positions) return part.rebuild(values.slice(startOf(i), startOf(i + 1)));
      const from = firstAbove(positions, startOf(i) - 1);
      const to = firstAbove(positions, startOf(i + 1) - 1);
      const kept = positions.slice(from, to).map((position) => position - startOf(i));
      return part.rebuild(values.slice(from, to), kept);
    } catch (error) {
      throw locateError(error, pathAt(shell, i));
    }
  };
  return {
    elements,
    keys,
    path(position: number): Path {
      const i = firstAbove(starts, position) - 1;
      return [...pathAt(shell, i), ...pathAt(parts[i] as Contents, position - startOf(i))];
    },
    rebuild(values: unknown[], positions?: readonly number[]): unknown {
      const rebuilt = parts.map((part, i) => rebuildPart(part, i, values, positions));
      const lost = overwrittenBy(outer);
      if (lost !== undefined) refuseWritesTo(lost, shell, rebuilt);
      return shell.rebuild(rebuilt);
    },
  };
}

/** The outer shape is about to set `key` in each of the `rebuilt`, so what the inner one wrote there would be lost. */
function refuseWritesTo(key: PropertyKey, shell: Contents, rebuilt: readonly unknown[]): void {
  for (const [i, node] of rebuilt.entries()) {
    const before: unknown = Object(shell.elements[i])[key];
    const after: unknown = Object(node)[key];
    if (!Array.isArray(before) || after === before) continue;
    throw new MismatchError(
      "the children as they were",
      after,
      [...pathAt(shell, i), key],
      "use focus in place of nest",
    );
  }
}

/** The first index of an ascending list whose number is above `bound`. */
function firstAbove(ascending: readonly number[], bound: number): number {
  let low = 0;
  for (let high = ascending.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] as number) > bound) high = middle;
    else low = middle + 1;
  }
  return low;
}
