import type { ElementOf, Fitting, Foldable, Shape, Visitor } from "@wend/core";
import { checkCallback, checkWalk, WalkChecker } from "@wend/core/internal";

/**
 * Lists the elements that pass a test. Unlike `filter`, it takes a shape that cannot lose elements.
 *
 * @example
 * filterToArray(
 *   trees,
 *   { value: 1, children: [{ value: 2, children: [] }] },
 *   (n) => n > 1,
 * );
 * // => [2]
 */
export function filterToArray<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): ElementOf<T, S>[] {
  const kept: ElementOf<T, S>[] = [];
  const answers = new WalkChecker(shape, source);
  checkWalk(shape, test).walk(source, (element, key) => {
    if (answers.isYes(test(element, key), key)) kept.push(element);
  });
  return kept;
}

/**
 * Lists the elements before the first that fails a test. It stops there.
 *
 * @example
 * takeWhile(arrays, [1, 2, 9, 3], (n) => n < 5); // => [1, 2]
 */
export function takeWhile<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): ElementOf<T, S>[] {
  const kept: ElementOf<T, S>[] = [];
  const answers = new WalkChecker(shape, source);
  checkWalk(shape, test).walk(source, (element, key) => {
    const passed = answers.isYes(test(element, key), key);
    if (passed) kept.push(element);
    return !passed;
  });
  return kept;
}

/** Lists the elements from the first that fails a test. The later ones are not tested. */
export function dropWhile<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): ElementOf<T, S>[] {
  checkCallback(test);
  const answers = new WalkChecker(shape, source);
  let dropping = true;
  return filterToArray(shape, source, (element, key) => {
    dropping &&= answers.isYes(test(element, key), key);
    return !dropping;
  });
}
