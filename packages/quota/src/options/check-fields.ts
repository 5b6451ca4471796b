import { MismatchError, type Path } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";

/** @internal Gives back an object that has no key but those that are `known`, or names the mistake. */
export function checkFields(
  value: unknown,
  expected: string,
  known: readonly string[],
  path: Path,
  fix: string,
): Record<string, unknown> {
  if (typeof value !== "object" || !value || Symbol.iterator in value || isThenable(value))
    throw new MismatchError(expected, value, path, fix);
  const stranger = Object.keys(value).find((key) => !known.includes(key));
  if (stranger !== undefined) throw new MismatchError("a known option", stranger, path, fix);
  return value as Record<string, unknown>;
}
