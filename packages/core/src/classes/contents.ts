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
  /**
   * Set by an operation that discards values: it gives as much of a value as `rebuild` needs. An effect may apply it to
   * each value as that arrives, so that it holds no more.
   */
  readonly keep?: ((value: unknown) => unknown) | undefined;
}

/** The key of the element at `position`. */
export function keyAt(contents: Contents, position: number): unknown {
  return contents.keys ? contents.keys[position] : position;
}

/** The path of the element at `position`. */
export function pathAt(contents: Contents, position: number): Path {
  return contents.path?.(position) ?? [keyAt(contents, position)];
}
