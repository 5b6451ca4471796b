import type { Path } from "@wend/kernel";
import { checkShape } from "./check-instance.js";
import type { Contents } from "./contents.js";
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

/** @internal The contents of any Foldable. They can be rebuilt only if it is Traversable too. */
export function contentsOf(shape: Foldable & { open?(source: unknown): Contents }, source: unknown): Contents {
  checkShape(shape);
  if (shape.open) return shape.open(source);
  const elements: unknown[] = [];
  const keys: unknown[] = [];
  shape.walk(source, (element, key) => {
    elements.push(element);
    keys.push(key);
  });
  return { elements, keys, rebuild: () => undefined, path: (position) => pathOfKey(shape, keys[position]) };
}

/** @internal Reads any Foldable one element at a time: lazily if it may be endless, else from a snapshot. */
export function entriesOf(shape: Foldable, source: unknown): Iterator<Entry> {
  const lazy = checkShape(shape).pull?.(source);
  if (lazy) return lazy;
  const entries: Entry[] = [];
  shape.walk(source, (element, key) => void entries.push([element, key]));
  return entries.values();
}

/** @internal Runs an operation that calls back outside a walk, under the shape's `hold` if it has one. */
export function holding<R>(shape: Foldable, source: unknown, run: () => R): R {
  return shape.hold ? shape.hold(source, run) : run();
}
