import { MismatchError, type Path } from "@wend/kernel";
import { ARGUMENT_ORDER, checkCallback } from "@wend/kernel/internal";
import { checkShape } from "../checks/check-instance.js";
import { type Contents, pathAt } from "../classes/contents.js";
import { type Entry, type Foldable, pathOfKey } from "../classes/foldable.js";
import type { Traversable } from "../classes/traversable.js";

/** @internal Opens a container, and names the mistake if `shape` cannot. */
export function open(shape: Traversable, source: unknown, once?: boolean): Contents {
  if (!shape?.open) throw new MismatchError("a Traversable", shape, [], ARGUMENT_ORDER);
  return shape.open(source, once);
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

/**
 * The path of an element that a walk has reached. A key cannot always tell it, as a position in a tree cannot, so the
 * source is opened to find out. That is for an element that has failed, since it takes linear time.
 */
export function pathInWalk(
  shape: Foldable & Partial<Traversable>,
  source: unknown,
  position: number,
  key: unknown,
): Path {
  try {
    if (shape.open && !shape.pull?.(source)) return pathAt(shape.open(source), position);
  } catch {
    // Opening failed on a later part of the source. The error that is being reported came first, so it wins.
  }
  return pathOfKey(shape, key);
}

/**
 * Checks a shape and a callback, and returns the shape. It leaves calling `walk` to each operation: from one shared
 * call site the JavaScript engine could inline no visitor, and a fold would take twice as long.
 */
export function checkWalk(shape: Foldable, f: unknown): Foldable {
  checkShape(shape);
  checkCallback(f);
  return shape;
}
