import type { ElementOf, Foldable, Shape, Visitor } from "@wend/core";
import { isYes } from "@wend/core/internal";
import { forEach } from "./fold-until.js";
import { every } from "./quantifiers.js";

/**
 * Lists the elements that pass a test. Unlike `filter`, it takes a shape that cannot lose elements.
 *
 * @example
 * filterToArray(trees, { value: 1, children: [{ value: 2, children: [] }] }, (n) => n > 1); // => [2]
 */
export function filterToArray<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: S,
  test: Visitor<T, S, boolean>,
): ElementOf<T, S>[] {
  const kept: ElementOf<T, S>[] = [];
  forEach(shape, source, (element, key) => isYes(test(element, key), key) && kept.push(element));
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
  source: S,
  test: Visitor<T, S, boolean>,
): ElementOf<T, S>[] {
  const kept: ElementOf<T, S>[] = [];
  every(shape, source, (element, key) => isYes(test(element, key), key) && kept.push(element) > 0);
  return kept;
}

/** Lists the elements from the first that fails a test. The later ones are not tested. */
export function dropWhile<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: S,
  test: Visitor<T, S, boolean>,
): ElementOf<T, S>[] {
  let dropping = true;
  return filterToArray(shape, source, (element, key) => {
    dropping &&= isYes(test(element, key), key);
    return !dropping;
  });
}
