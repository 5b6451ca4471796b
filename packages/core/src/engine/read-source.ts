import { MismatchError } from "@wend/kernel";
import { checkShape } from "../checks/check-instance.js";
import type { Contents } from "../classes/contents.js";
import { type Entry, type Foldable, pathOfKey } from "../classes/foldable.js";
import type { Traversable } from "../classes/traversable.js";

/** @internal Opens a container, and names the mistake if `shape` cannot. */
export function open(shape: Traversable, source: unknown): Contents {
  if (!shape?.open) throw new MismatchError("a Traversable", shape);
  return shape.open(source);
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
