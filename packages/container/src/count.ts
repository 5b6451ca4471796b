import { type Fitting, type Foldable, foldLeft, type Shape, type Visitor } from "@wend/core";
import { checkWalk, WalkChecker } from "@wend/core/internal";
import { exists } from "./quantifiers.js";

/**
 * Counts the elements, by walking them all.
 *
 * @example
 * size(nest(arrays, arrays), [[1, 2], [3]]); // => 3
 */
export function size<T extends Shape>(shape: Foldable<T>, source: T["Accepts"]): number {
  return foldLeft(shape, source, 0, (total) => total + 1);
}

/** Counts the elements that pass a test. */
export function count<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): number {
  const answers = new WalkChecker(shape, source);
  let total = 0;
  checkWalk(shape, test).walk(source, (element, key) => {
    if (answers.isYes(test(element, key), key)) total++;
  });
  return total;
}

/** Tells whether there is an element. It looks at no more than one. */
export function isNonEmpty<T extends Shape>(shape: Foldable<T>, source: T["Accepts"]): boolean {
  return exists(shape, source, () => true);
}

/** Tells whether there is no element. It looks at no more than one. */
export function isEmpty<T extends Shape>(shape: Foldable<T>, source: T["Accepts"]): boolean {
  return !isNonEmpty(shape, source);
}
