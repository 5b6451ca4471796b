import { type Contents, keyAt, pathAt } from "../classes/contents.js";

/**
 * Views only the elements at `positions`, in that order, with their keys and paths. Rebuilding puts each value back
 * at its position, and keeps the other elements.
 *
 * @example
 * const last = selectContents(arrays.open(["a", "b"]), [1]);
 * last.rebuild(["z"]); // => ["a", "z"]
 */
export function selectContents<A, K, C>(contents: Contents<A, K, C>, positions: readonly number[]): Contents<A, K, C> {
  const all = Array.from(contents.elements);
  return {
    elements: positions.map((position) => all[position] as A),
    keys: positions.map((position) => keyAt(contents, position) as K),
    path: (index) => pathAt(contents, positions[index] as number),
    rebuild(values: unknown[]): C {
      const merged: unknown[] = all.slice();
      for (let i = 0; i < positions.length; i++) merged[positions[i] as number] = values[i];
      return contents.rebuild(merged);
    },
  };
}

/** @internal The same contents from last to first. */
export function reverseContents(contents: Contents): Contents {
  const count = contents.elements.length;
  const positions = Array.from({ length: count }, (_, i) => count - 1 - i);
  return { ...selectContents(contents, positions), keep: contents.keep };
}

/** @internal The same contents and paths, but keyed by position, for a callback that must know where it is. */
export function byPosition(contents: Contents): Contents {
  const { elements, rebuild, keep } = contents;
  return { elements, rebuild, keep, path: (position) => pathAt(contents, position) };
}
