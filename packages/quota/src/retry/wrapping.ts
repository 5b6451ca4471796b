// What `retrying` and `timeLimited` share.

import { MismatchError } from "@wend/kernel";
import type { AsyncContext } from "../options/options.js";
import { reasonOf } from "../signals/abort-reason.js";

/**
 * The parameters `P` of a wrapped function, and after them a context, which it need not take itself. That may be of any
 * type, since a traversal passes a key there.
 */
// The second branch is never taken, and lets `P` be inferred. Indexing a tuple lets generic code pass a plain `P`.
export type WithContext<P extends unknown[]> = [P] extends [unknown]
  ? (P extends unknown ? [number extends P["length"] ? P : [...P, context?: unknown]] : never)[0]
  : P;

/** @internal Returns `value`, or throws for a generator or its function, whose work runs after the wrapper is done. */
export function checkNoGenerator<A>(value: A, fix: string): A {
  const tag = (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
  if (typeof tag !== "string" || !/^(Async)?Generator(Function)?$/.test(tag)) return value;
  throw new MismatchError("a function that is no generator", value, [], fix);
}

/** @internal `~live` means "not aborted". Reading it avoids making the lazy signal, which takes microseconds. */
export function throwIfAborted(context: (AsyncContext & { "~live"?: boolean }) | undefined): void {
  if (context && !context["~live"] && context.signal.aborted) throw reasonOf(context.signal);
}
