import { checkCallback } from "@wend/kernel/internal";
import { checkShape } from "../checks/check-instance.js";
import { keyAt } from "../classes/contents.js";
import type { Foldable } from "../classes/foldable.js";
import type { ElementOf, Fitting, Reducer, Shape } from "../classes/shape.js";
import { checkWalk, contentsOf, holding } from "../engine/read-source.js";

type Reduce = Reducer<Shape, unknown, unknown>;

/**
 * Lists the elements in order, in a new array.
 *
 * @example
 * toArray(records, { a: 1, b: 2 }); // => [1, 2]
 */
export function toArray<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
): ElementOf<T, S>[];
export function toArray(shape: Foldable, source: unknown): unknown[] {
  const elements: unknown[] = [];
  checkShape(shape).walk(source, (element) => void elements.push(element));
  return elements;
}

/**
 * Folds from first to last.
 *
 * @example
 * foldLeft(arrays, ["a", "b"], "", (text, letter) => text + letter); // => "ab"
 */
export function foldLeft<T extends Shape, S extends T["Accepts"], B>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  initial: B,
  f: Reducer<T, S, B>,
): B;
export function foldLeft(shape: Foldable, source: unknown, initial: unknown, f: Reduce): unknown {
  let accumulator = initial;
  checkWalk(shape, f).walk(source, (element, key) => {
    accumulator = f(accumulator, element, key);
  });
  return accumulator;
}

/**
 * Folds from last to first, without recursion. The accumulator is the callback's first argument, as in every fold.
 *
 * @example
 * foldRight(arrays, ["a", "b"], "", (text, letter) => text + letter); // => "ba"
 */
export function foldRight<T extends Shape, S extends T["Accepts"], B>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  initial: B,
  f: Reducer<T, S, B>,
): B;
export function foldRight(shape: Foldable, source: unknown, initial: unknown, f: Reduce): unknown {
  const contents = contentsOf(shape, source);
  checkCallback(f);
  return holding(shape, source, () => {
    let accumulator = initial;
    for (let i = contents.elements.length - 1; i >= 0; i--) {
      accumulator = f(accumulator, contents.elements[i], keyAt(contents, i));
    }
    return accumulator;
  });
}
