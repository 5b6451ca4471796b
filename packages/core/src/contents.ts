import type { Path } from "@wend/kernel";

/**
 * A container taken apart, as a plain object. `elements` may be the source's own array, so an effect that reads it
 * later copies it first. The other members must not depend on the source, which may have changed by then.
 */
export interface Contents<A = unknown, K = unknown, C = unknown> {
  /** The elements, in the container's order. */
  readonly elements: readonly A[];
  /** Each element's key. Left out, keys are positions. */
  readonly keys?: readonly K[] | undefined;
  /**
   * Builds a new container from one value for each element. It may keep `values`, and may be called many times.
   * A Filterable is also given fewer values, with the ascending `positions` of the elements that they replace.
   */
  readonly rebuild: (values: unknown[], positions?: readonly number[]) => C;
  /** The path of the element at a position, asked for only when it failed. Left out, a path is just the key. */
  readonly path?: ((position: number) => Path) | undefined;
}

/** The key of the element at `position`. */
export function keyAt(contents: Contents, position: number): unknown {
  return contents.keys ? contents.keys[position] : position;
}

/** The path of the element at `position`. */
export function pathAt(contents: Contents, position: number): Path {
  return contents.path?.(position) ?? [keyAt(contents, position)];
}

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
  return selectContents(
    contents,
    Array.from({ length: count }, (_, i) => count - 1 - i),
  );
}

/** @internal The same contents and paths, but keyed by position, for a callback that must know where it is. */
export function byPosition(contents: Contents): Contents {
  return { elements: contents.elements, rebuild: contents.rebuild, path: (position) => pathAt(contents, position) };
}
