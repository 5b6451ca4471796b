import { MismatchError } from "@wend/kernel";
import { checkHas } from "../checks/check-instance.js";
import { type Contents, pathAt } from "../classes/contents.js";
import { pathOfKey } from "../classes/foldable.js";
import type { KeyOf, Rebuilt, Shape } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";

/** The types of {@link pinElement}. */
export interface PinnedShape<T extends Shape, E> extends Shape {
  Accepts: T["Accepts"];
  Element: E;
  Key: KeyOf<T, this["Source"]>;
  Rebuilt: Rebuilt<T, this["Source"], E>;
}

/**
 * Fixes a shape's element type: callbacks get that type, and must give it back. `isElement` checks both at run time.
 *
 * @example
 * const numberLists = pinElement(arrays, (value): value is number => typeof value === "number");
 * map(numberLists, [1, 2], (n) => n * 2); // => [2, 4]
 */
export function pinElement<T extends Shape, E>(
  shape: Traversable<T>,
  isElement: (value: unknown) => value is E,
): Traversable<PinnedShape<T, E>, E> {
  checkHas(shape, "a Traversable", "open");
  const expected = "an element of the pinned type";
  const checkAll = (contents: Contents, values: readonly unknown[]): void => {
    const bad = values.findIndex((value) => !isElement(value));
    if (bad >= 0) throw new MismatchError(expected, values[bad], pathAt(contents, bad));
  };
  return {
    walk: (source, visit) =>
      shape.walk(source, (element, key) => {
        if (isElement(element)) return visit(element, key);
        throw new MismatchError(expected, element, pathOfKey(shape, key));
      }),
    pathOf: (key) => pathOfKey(shape, key),
    open(source: T["Accepts"]): Contents {
      const contents = shape.open(source);
      checkAll(contents, contents.elements);
      return {
        ...contents,
        rebuild(values: unknown[]): unknown {
          checkAll(contents, values);
          return contents.rebuild(values);
        },
      };
    },
  };
}
