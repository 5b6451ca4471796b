import { checkCallback } from "@wend/core/internal";
import { isOption, MismatchError, type Option, type Path } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";

const ORDER = "the order is source, callback, options";

/** @internal The error for a source that an entry point cannot read. */
export function wrongSource(expected: string, source: unknown): MismatchError {
  const ifFunction = `${ORDER}, and a function that gives the source must be called`;
  const fix = isThenable(source) ? "await it first" : typeof source === "function" ? ifFunction : undefined;
  return new MismatchError(expected, source, [], fix);
}

/**
 * @internal Refuses a thenable that can be iterated only for the sake of `yield*`, as neverthrow's ResultAsync can, and
 * so would seem empty. One with a promise's `catch` is a query or a paged list, which does iterate over its rows.
 */
export function refuseUnawaited(source: unknown): void {
  if (!isThenable(source) || "catch" in source) return;
  if (Symbol.asyncIterator in source || Symbol.iterator in source) throw wrongSource("a source that is ready", source);
}

/** @internal Throws unless an entry point's callback is a function. */
export function checkVisitor(f: unknown, shape?: unknown): void {
  checkCallback(f, shape ? "the order is shape, source, callback, options" : ORDER);
}

/** @internal Throws unless a function that is wrapped or kept for later is one. */
export function checkFunction(f: unknown): void {
  checkCallback(f, "pass the function itself, without calling it");
}

/** @internal Gives back the answer of a callback that keeps or drops its element. */
export function checkKept(answer: unknown, path: () => Path): Option<unknown> {
  if (isOption(answer)) return answer;
  throw new MismatchError("an Option", answer, path(), "return some(value) to keep it, or none to drop it");
}
