import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";

/** @internal Gives `value` back, unless a promise would call its `then` in place of resolving to it. */
export function checkResolvable<A>(value: A): A {
  if (isThenable(value)) throw new MismatchError("a non-thenable result", value);
  return value;
}
