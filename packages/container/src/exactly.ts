import type { ElementOf, Fitting, Foldable, Shape } from "@wend/core";
import { checkShape } from "@wend/core/internal";
import { err, none, type Option, ok, type Result, some } from "@wend/kernel";

/** Why a container has the wrong number of elements. */
export type CountError = "too few" | "too many";

/** Lists the elements if there are from `least` to `most`, and stops at the first surplus one. */
function between(least: number, most: number, shape: Foldable, source: unknown): Result<unknown[], CountError> {
  const elements: unknown[] = [];
  checkShape(shape).walk(source, (element) => elements.push(element) > most);
  if (elements.length > most) return err("too many");
  return elements.length < least ? err("too few") : ok(elements);
}

/**
 * The only element, or `none` if there is none. It stops at a second one.
 *
 * @example
 * atMostOne(arrays, []); // => ok(none)
 */
export function atMostOne<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
): Result<Option<ElementOf<T, S>>, "too many"> {
  const only = exactlyOne(shape, source);
  if (only.ok) return ok(some(only.value));
  return only.error === "too few" ? ok(none) : err(only.error);
}

/**
 * The only element. It stops at a second one.
 *
 * @example
 * exactlyOne(sets, new Set([1, 2])); // => err("too many")
 */
export function exactlyOne<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
): Result<ElementOf<T, S>, CountError> {
  const elements = between(1, 1, shape, source);
  return elements.ok ? ok(elements.value[0]) : elements;
}

/** The only two elements, in order. It stops at a third one. */
export function exactlyTwo<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
): Result<[ElementOf<T, S>, ElementOf<T, S>], CountError>;
export function exactlyTwo(shape: Foldable, source: unknown): Result<unknown[], CountError> {
  return between(2, 2, shape, source);
}
