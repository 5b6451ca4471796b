import { checkCallback } from "@wend/kernel/internal";
import type { Fitting, Rebuilt, Reducer, Shape } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { mapAccumLeft, mapAccumRight } from "./map-accum.js";

function keepingEach<T extends Shape, S, B>(f: Reducer<T, S, B>): Reducer<T, S, B, [B, B]> {
  checkCallback(f);
  return (accumulator, element, key) => {
    const next = f(accumulator, element, key);
    return [next, next];
  };
}

/**
 * Replaces each element with the fold up to and including it. The initial value is left out, so the shape is kept.
 *
 * @example
 * scanLeft(arrays, [1, 2, 3], 0, (total, n) => total + n); // => [1, 3, 6]
 */
export function scanLeft<T extends Shape, S extends T["Accepts"], B extends H, H>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  initial: B,
  f: Reducer<T, S, B>,
): Rebuilt<T, S, B> {
  return mapAccumLeft<T, S, B, B, unknown>(shape, source, initial, keepingEach<T, S, B>(f))[1];
}

/**
 * {@link scanLeft} from last to first.
 *
 * @example
 * scanRight(arrays, [1, 2, 3], 0, (total, n) => total + n); // => [6, 5, 3]
 */
export function scanRight<T extends Shape, S extends T["Accepts"], B extends H, H>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  initial: B,
  f: Reducer<T, S, B>,
): Rebuilt<T, S, B> {
  return mapAccumRight<T, S, B, B, unknown>(shape, source, initial, keepingEach<T, S, B>(f))[1];
}
