import type { NonEmpty } from "../classes/foldable.js";
import type { Shape } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";

/** The types of {@link singletons}. */
export interface SingletonShape extends Shape {
  Element: this["Source"];
  Key: 0;
  Rebuilt: this["Item"];
}

/**
 * A bare value as a container of one element, whose path is empty.
 *
 * @example
 * map(singletons, 1, (n) => n + 1); // => 2
 */
export const singletons: Traversable<SingletonShape> & NonEmpty = {
  nonEmpty: true,
  walk: (source, visit) => void visit(source, 0),
  open: (source) => ({ elements: [source], rebuild: (values) => values[0], path: () => [] }),
  pathOf: () => [],
};

/** The types of {@link constants}. */
export interface ConstantShape extends Shape {
  Element: never;
  Key: never;
  Rebuilt: this["Source"];
}

/**
 * Any value as a container with no elements. It never calls back, and gives its input itself.
 *
 * @example
 * map(constants, "fixed", () => 1); // => "fixed"
 */
export const constants: Traversable<ConstantShape> = {
  walk: (_source, _visit) => {},
  open: (source) => ({ elements: [], rebuild: () => source }),
};
