import { DuplicateKeyError, locateError, MismatchError } from "./errors.js";
import { describeValue, type Path } from "./path.js";

/** Gives `source` back if it is iterable. */
export function checkIterable<A>(source: Iterable<A>): Iterable<A> {
  if (typeof source?.[Symbol.iterator] === "function") return source;
  throw new MismatchError("an iterable", source);
}

/** Gives `value` back if it is an integer from 0 to `most`, and throws a RangeError if not. */
export function checkCount(value: number, name: string, most: number = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= 0 && value <= most) return value;
  const range =
    most < 0
      ? "nothing, since it is empty"
      : most < Number.MAX_SAFE_INTEGER
        ? `an integer from 0 to ${most}`
        : "an integer from 0";
  throw new RangeError(`Expected ${range} as the ${name}, got ${describeValue(value)}`);
}

/** Gives `entry` back if it is a `[key, value]` pair. */
export function checkEntry<E>(entry: E, path?: Path): E & readonly [unknown, unknown] {
  if (Array.isArray(entry) && entry.length === 2) return entry as E & [unknown, unknown];
  throw new MismatchError("a [key, value] pair", entry, path);
}

/** Reads each item of a stored array, and says where in it a problem is. */
export function readArray<A>(json: unknown, read: (item: unknown) => A, path: Path = []): A[] {
  if (!Array.isArray(json)) throw new MismatchError("an array", json, path);
  return Array.from(json, (item, position) => {
    try {
      return read(item);
    } catch (error) {
      const problem =
        error instanceof DuplicateKeyError ? new MismatchError("a key that is not repeated", error.key) : error;
      throw locateError(problem, [...path, position]);
    }
  });
}
