import { type Callback, type Contents, keyAt, type Supply } from "@wend/core";
import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";

/** @internal Gives `value` back, unless a promise would call its `then` in place of resolving to it. */
export function checkResolvable<A>(value: A): A {
  if (isThenable(value)) throw new MismatchError("a non-thenable result", value);
  return value;
}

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
