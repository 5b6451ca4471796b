import { type Path, tryResult } from "@wend/kernel";
import { locateError } from "@wend/kernel/internal";
import type { Foldable } from "../classes/foldable.js";
import type { Buildable } from "../classes/traversable.js";
import { nothing } from "../engine/run-callbacks.js";
import { toArray } from "../fold/fold.js";

function takesArrays(shape: Foldable): boolean {
  return tryResult(() => shape.walk([], nothing)).ok;
}

/** Builds one container from the elements of many. Each part is a container of the shape, or an array of elements. */
export function buildFromParts(shape: Buildable, parts: readonly unknown[], path: (position: number) => Path): unknown {
  const listed = parts.some(Array.isArray) && !takesArrays(shape);
  const elementsOf = (part: unknown, position: number): unknown[] => {
    try {
      return listed && Array.isArray(part) ? Array.from(part) : toArray(shape, part);
    } catch (error) {
      throw locateError(error, path(position));
    }
  };
  return shape.build(Array.from(parts, elementsOf).flat());
}
