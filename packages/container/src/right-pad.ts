import { type ElementOf, type Fitting, pathAt, type Rebuilt, type Shape, type Traversable } from "@wend/core";
import { open } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";

/** Container `S` of arrays, each of which may also hold a `P`. */
export type Padded<T extends Shape, S, P> = Rebuilt<
  T,
  S,
  (ElementOf<T, S> extends readonly (infer A)[] ? A | P : never)[]
>;

/**
 * Pads the end of every inner array to the length of the longest, and keeps the outer shape.
 *
 * @example
 * rightPad(records, { a: [1], b: [2, 3] }, 0); // => { a: [1, 0], b: [2, 3] }
 */
export function rightPad<T extends Shape, S extends T["Accepts"], P>(
  shape: Traversable<T>,
  source: Fitting<T, S>,
  padding: P,
): Padded<T, S, P>;
export function rightPad(shape: Traversable, source: unknown, padding: unknown): unknown {
  const contents = open(shape, source);
  const rows = Array.from(contents.elements, (row, position): unknown[] => {
    if (Array.isArray(row)) return row;
    throw new MismatchError("an array", row, pathAt(contents, position));
  });
  const length = rows.reduce((longest, row) => Math.max(longest, row.length), 0);
  return contents.rebuild(rows.map((row) => Array.from({ length }, (_, i) => (i < row.length ? row[i] : padding))));
}
