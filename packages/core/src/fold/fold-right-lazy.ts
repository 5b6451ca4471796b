import { checkCallback } from "@wend/kernel/internal";
import type { Foldable } from "../classes/foldable.js";
import type { Fitting, Reducer, Shape } from "../classes/shape.js";
import { defer, done, force, type Lazy } from "../effects/lazy.js";
import { closeQuietly, cursorOver, type Place } from "../engine/cursor.js";
import { entriesOf, holding } from "../engine/read-source.js";

/**
 * Folds from the right, but hands the callback the rest of the fold as a Lazy. It stops, and closes the source, when
 * the rest is not asked for. Use `lazily.map(rest, ...)` and not `force(rest)` to stay stack-safe.
 *
 * @example
 * const before = (rest: Lazy<string>, word: string) =>
 *   word === "." ? lazily.of("") : lazily.map(rest, (text) => word + text);
 * foldRightLazy(arrays, ["a", "b", ".", "c"], "", before); // => "ab"
 */
export function foldRightLazy<T extends Shape, S extends T["Accepts"], B>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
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
  checkCallback(f);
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
    result = holding(shape, source, () => force(from({ position: 0 })));
  } catch (error) {
    closeQuietly(cursor);
    throw error;
  }
  cursor.close();
  return result;
}
