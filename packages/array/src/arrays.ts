import type { Buildable, NonEmpty, PositionalShape, Traversable, Visit } from "@wend/core";
import { MismatchError } from "@wend/kernel";
import { wrongContainer } from "@wend/kernel/internal";

/** The elements of an array or tuple. */
export type ArrayElement<S> = S extends readonly (infer A)[] ? A : never;

/** An array or tuple of the same length that holds `B`. */
export type SameLength<S, B> = { -readonly [K in keyof S]: B };

/** The types of {@link arrays}. */
export interface ArrayShape extends PositionalShape {
  Accepts: readonly unknown[];
  Element: ArrayElement<this["Source"]>;
  Key: number;
  Rebuilt: SameLength<this["Source"], this["Item"]>;
  Filtered: this["Item"][];
}

function checkArray(source: readonly unknown[]): readonly unknown[] {
  if (Array.isArray(source)) return source;
  throw wrongContainer("an array", source);
}

function walk(source: readonly unknown[], visit: Visit): void {
  for (let i = 0, count = checkArray(source).length; i < count; i++) if (visit(source[i], i)) return;
}

function build(values: unknown[]): unknown[] {
  return values;
}

/**
 * Arrays and tuples, from first to last. The key is the index, and a hole is visited as `undefined`.
 *
 * @example
 * traverse(arrays, firstError, ["1", "2"], (text) => ok(Number(text)));
 * // => ok([1, 2])
 */
export const arrays: Buildable<ArrayShape> = {
  walk,
  open: (source) => ({ elements: checkArray(source), rebuild: build }),
  build,
  filterable: true,
};

/** The types of {@link nonEmptyArrays}. */
export interface NonEmptyArrayShape extends ArrayShape {
  Accepts: readonly [unknown, ...unknown[]];
}

function checkNonEmpty(source: readonly unknown[]): readonly unknown[] {
  if (checkArray(source).length) return source;
  throw new MismatchError("an array of length 1 or more", source.length);
}

/**
 * Arrays with at least one element, for the operations that need one.
 *
 * @example
 * maximumNonEmpty(nonEmptyArrays, [1, 3, 2], naturalOrdering); // => 3
 */
export const nonEmptyArrays: Traversable<NonEmptyArrayShape> & NonEmpty = {
  walk: (source, visit) => walk(checkNonEmpty(source), visit),
  open: (source) => arrays.open(checkNonEmpty(source)),
  nonEmpty: true,
};
