import type { Buildable, Filterable, Foldable, Shape, Traversable } from "@wend/core";
import { checkShape } from "@wend/core/internal";
import type { BoundBuildable, BoundFilterable, BoundFoldable, BoundTraversable } from "./bound.js";
import type { BoundExtras } from "./bound-extras.js";
import { boundTables } from "./bound-tables.js";

/**
 * Binds every operation of `@wend/core` and `@wend/container` that suits a shape, so that the shape need not be
 * passed. A bundler must then keep them all.
 *
 * @example
 * const Trees = bindShape(trees);
 * Trees.find({ value: 1, children: [{ value: 2, children: [] }] }, (n) => n > 1);
 * // => some(2)
 */
export function bindShape<T extends Shape, H, X = unknown>(
  shape: Buildable<T, H> & X,
): BoundBuildable<T, H> & BoundExtras<T, H, X>;
export function bindShape<T extends Shape, H, X = unknown>(
  shape: Filterable<T, H> & X,
): BoundFilterable<T, H> & BoundExtras<T, H, X>;
export function bindShape<T extends Shape, H, X = unknown>(
  shape: Traversable<T, H> & X,
): BoundTraversable<T, H> & BoundExtras<T, H, X>;
// `X` has no default here, so that `bindShape<T, H>` selects only the overloads above and `bindShape<T>` the last.
export function bindShape<T extends Shape, H, X>(shape: Foldable<T, H> & X): BoundFoldable<T> & BoundExtras<T, H, X>;
export function bindShape<T extends Shape>(shape: Foldable<T>): BoundFoldable<T>;
export function bindShape(shape: Foldable): unknown {
  checkShape(shape);
  return Object.fromEntries(
    boundTables
      .filter(({ members }) => members.every((member) => member in shape))
      .flatMap(({ operations }) => Object.entries(operations))
      .map(([name, operation]) => [name, operation.bind(undefined, shape as never)]),
  );
}
