import { closeAfter, cursorOver, type Place } from "./cursor.js";
import type { Reducer } from "./fold.js";
import { entriesOf, type Foldable, holding } from "./foldable.js";
import { defer, done, force, type Lazy } from "./lazy.js";
import type { Shape } from "./shape.js";

/**
 * Folds from the right, but hands the callback the rest of the fold as a Lazy. It stops, and closes the source, when
 * the rest is not asked for. Use `lazily.map(rest, ...)` and not `force(rest)` to stay stack-safe.
 *
 * @example
 * const before = (rest: Lazy<string>, word: string) => (word === "." ? lazily.of("") : lazily.map(rest, (text) => word + text));
 * foldRightLazy(arrays, ["a", "b", ".", "c"], "", before); // => "ab"
 */
export function foldRightLazy<T extends Shape, S extends T["Accepts"], B>(
  shape: Foldable<T>,
  source: S,
  initial: B,
  f: Reducer<T, S, Lazy<B>>,
): B;
export function foldRightLazy(
  shape: Foldable,
  source: unknown,
  initial: unknown,
  f: Reducer<Shape, unknown, Lazy<unknown>>,
): unknown {
  const cursor = cursorOver(entriesOf(shape, source));
  const from = (place: Place): Lazy<unknown> => {
    // Kept, so that a callback that uses the rest twice does not make later callbacks run twice.
    let folded: Lazy<unknown> | undefined;
    return defer(() => {
      const found = cursor.read(place);
      folded ??= found ? f(from(found.next), ...found.entry) : done(initial);
      return folded;
    });
  };
  let result: unknown;
  try {
    result = holding(shape, source, () => force(from({})));
  } catch (error) {
    throw closeAfter(cursor, error);
  }
  cursor.close();
  return result;
}
