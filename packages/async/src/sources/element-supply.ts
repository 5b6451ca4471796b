import { type Callback, type Contents, pathAt, type Supply } from "@wend/core";
import { observeAll } from "@wend/core/internal";

/**
 * @internal Supplies one call of `f` for each of `values`, a copy of the elements, and puts each value in its place. An
 * element may be a promise that rejects before its turn, or never gets one, so they are all observed now.
 */
export function supplyElements(contents: Contents, values: unknown[], f: Callback): Supply {
  const { keys, keep } = contents;
  observeAll(values);
  return {
    total: values.length,
    has: (position) => position < values.length,
    start: (position, context) => f(values[position], keys ? keys[position] : position, context),
    peek: (position) => [values[position], keys ? keys[position] : position],
    pathOf: (position) => pathAt(contents, position),
    accept(position: number, value: unknown): void {
      values[position] = keep ? keep(value) : value;
    },
  };
}
