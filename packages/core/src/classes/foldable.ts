import type { Path } from "@wend/kernel";
import type { Shape, Shaped } from "./shape.js";

/** What a walk calls for each element. It returns `true` to stop the walk. */
export type Visit = (element: unknown, key: unknown) => boolean | void;

/** An element with its key. */
export type Entry = readonly [element: unknown, key: unknown];

/** A shape whose elements can be visited in order. Use its members through the functions that take a shape. */
export interface Foldable<T extends Shape = Shape, H = unknown> extends Shaped<T, H> {
  /** Calls `visit` for each element in order, and stops as soon as it returns `true`. */
  walk(source: T["Accepts"], visit: Visit): void;
  /**
   * Reads a source that may be endless one element at a time, for work that cannot finish inside a walk. Gives
   * `undefined` for a source that can be read at once.
   */
  pull?(source: T["Accepts"]): Iterator<Entry> | undefined;
  /** For a structure that refuses changes while it is iterated: does so while `run` calls back. */
  hold?<R>(source: T["Accepts"], run: () => R): R;
  /** The path of the element with `key`, where that is not just the key. */
  pathOf?(key: unknown): Path;
}

/** Marks a shape whose containers always hold at least one element. */
export interface NonEmpty {
  readonly nonEmpty: true;
}

/** @internal */
export function pathOfKey(shape: Foldable, key: unknown): Path {
  return shape.pathOf?.(key) ?? [key];
}
