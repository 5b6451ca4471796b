import { checkBitraversable } from "../checks/check-instance.js";
import type { BiShape, Bitraversable, LeftOf, RebuiltBoth } from "../classes/bitraversable.js";
import type { Contents } from "../classes/contents.js";
import type { ElementOf, Shape } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { defineTraversable } from "../define/define-traversable.js";
import { selectContents } from "../engine/select-contents.js";

/** The types of {@link leftSide}. */
export interface LeftShape<T extends BiShape> extends Shape {
  Accepts: T["Accepts"];
  Element: LeftOf<T, this["Source"]>;
  Key: number;
  Rebuilt: RebuiltBoth<T, this["Source"], this["Item"], ElementOf<T, this["Source"]>>;
}

/**
 * The shape of the left side alone. The Bitraversable itself is the shape of its right side.
 *
 * @example
 * map(leftSide(associationLists), [["a", 1]] as const, (key) =>
 *   key.toUpperCase(),
 * );
 * // => [["A", 1]]
 */
export function leftSide<T extends BiShape>(shape: Bitraversable<T>): Traversable<LeftShape<T>> {
  checkBitraversable(shape);
  return defineTraversable<LeftShape<T>>({
    open(source: T["Accepts"]): Contents {
      const contents = shape.openBoth(source);
      return selectContents(contents, [...contents.elements.keys()].filter(contents.isLeft));
    },
  });
}
