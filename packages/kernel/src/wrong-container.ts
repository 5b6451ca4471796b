import { MismatchError } from "./errors.js";
import { isThenable } from "./is-thenable.js";
import { describeValue } from "./path.js";

/** The fix for a call whose arguments are out of place. */
export const ARGUMENT_ORDER = "the order is shape, any effect, source, callback";

function fixFor(source: unknown): string | undefined {
  if (isThenable(source)) return "await it first";
  if (typeof source === "function") return ARGUMENT_ORDER;
  if (Symbol.asyncIterator in Object(source)) return "use mapAsync or stream";
  const kind = describeValue(source);
  if (!(Symbol.iterator in Object(source))) return kind === "Object" ? "use records" : undefined;
  return /^(Array|Map|Set)$/.test(kind) ? `use ${kind.toLowerCase()}s` : "use iterables";
}

/**
 * The error for a source that is not of a shape's kind. It names what would take that source.
 *
 * @example
 * wrongContainer("an array", new Map()).message;
 * // => "Expected an array, got Map: use maps"
 */
export function wrongContainer(expected: string, source: unknown): MismatchError {
  return new MismatchError(expected, source, [], fixFor(source));
}
