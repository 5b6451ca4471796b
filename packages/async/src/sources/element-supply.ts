import { type Callback, type Contents, keyAt, type Supply } from "@wend/core";

/** @internal Supplies one call of `f` for each of `values`, a copy of the elements, and puts each value in its place. */
export function supplyElements(contents: Contents, values: unknown[], f: Callback): Supply {
  return {
    total: values.length,
    has: (position) => position < values.length,
    start: (position, context) => f(values[position], keyAt(contents, position), context),
    accept(position: number, value: unknown): void {
      values[position] = value;
    },
  };
}
