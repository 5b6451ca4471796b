import type { ElementOf, Fitting, Rebuilt, Shape } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { mapAccumLeft } from "./map-accum.js";

/**
 * Pairs each element with its position, counted from 0 whatever the container's keys are.
 *
 * @example
 * zipWithIndex(records, { a: "x", b: "y" }); // => { a: ["x", 0], b: ["y", 1] }
 */
export function zipWithIndex<T extends Shape, S extends T["Accepts"]>(
  shape: Traversable<T>,
  source: Fitting<T, S>,
): Rebuilt<T, S, [element: ElementOf<T, S>, position: number]> {
  return mapAccumLeft(shape, source, 0, (position, element): [number, [ElementOf<T, S>, number]] => [
    position + 1,
    [element, position],
  ])[1];
}
