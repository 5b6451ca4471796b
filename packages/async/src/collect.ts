import { type Callback, type Contents, keyAt } from "@wend/core";
import { MismatchError } from "@wend/kernel";
import type { AsyncOptions } from "./options.js";
import { schedule } from "./schedule.js";

/** @internal Gives `value` back, unless a promise would call its `then` in place of resolving to it. */
export function checkResolvable<A>(value: A): A {
  if (typeof (value as PromiseLike<unknown> | undefined)?.then === "function")
    throw new MismatchError("no thenable in a promise", value);
  return value;
}

/** @internal Runs `f` over the contents, and rebuilds. */
export async function collect(contents: Contents, f: Callback, options: AsyncOptions): Promise<unknown> {
  // One array is both the snapshot of the elements and, once each has been read, the place for its value.
  const values = [...contents.elements];
  await schedule(
    {
      total: values.length,
      has: (position) => position < values.length,
      start: (position, context) => f(values[position], keyAt(contents, position), context),
      accept(position: number, value: unknown): void {
        values[position] = value;
      },
    },
    options,
  );
  return checkResolvable(contents.rebuild(values));
}
