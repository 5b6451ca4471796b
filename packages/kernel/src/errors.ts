import { describeValue, formatPath, type Path } from "./path.js";

/**
 * A mistake in the calling code: the wrong container, a bad option, or a callback that returned the wrong thing.
 * With two copies of Wend loaded, test `name` in place of `instanceof`.
 *
 * @example
 * new MismatchError("a Result", 7, ["users", 2]).message;
 * // => "Expected a Result at users[2], got 7"
 * new MismatchError("a Result", 7, [], "wrap it in ok").message;
 * // => "Expected a Result, got 7: wrap it in ok"
 */
export class MismatchError extends TypeError {
  declare readonly name: "MismatchError";
  declare readonly expected: string;
  declare readonly received: unknown;
  declare readonly path: Path;
  /** The likely fix, where one is known. */
  declare readonly fix?: string | undefined;

  constructor(expected: string, received: unknown, path: Path = [], fix?: string) {
    const place = path.length ? ` at ${formatPath(path)}` : "";
    super(`Expected ${expected}${place}, got ${describeValue(received)}${fix ? `: ${fix}` : ""}`);
    Object.assign(this, { name: "MismatchError", expected, received, path, fix });
  }
}

/**
 * A recursive container that holds itself, so that visiting it would never end.
 *
 * @example
 * new CycleError(["children", 0]).path; // => ["children", 0]
 */
export class CycleError extends TypeError {
  override readonly name = "CycleError";
  /** Where the container leads back to one of its own ancestors. */
  readonly path: Path;
  /** The likely fix, where one is known. */
  declare readonly fix?: string | undefined;

  constructor(path: Path, fix?: string) {
    super(`Expected a tree, got a cycle: the node at ${formatPath(path)} is its own ancestor${fix ? `: ${fix}` : ""}`);
    this.path = path;
    if (fix) this.fix = fix;
  }
}

/** What an `OrThrow` function throws when the value that it was asked for is not there. */
export class AbsentError extends Error {
  override readonly name = "AbsentError";
}

/** What an `OrThrow` method throws when a key that must be new is already there. */
export class DuplicateKeyError extends Error {
  override readonly name = "DuplicateKeyError";
  readonly key: unknown;

  constructor(key: unknown) {
    super(`The key ${describeValue(key)} is already there`);
    this.key = key;
  }
}

/** A queue was changed while it was being iterated. */
export class MutationError extends Error {
  override readonly name = "MutationError";
}

/**
 * Restates an error about an inner container as one about the container that holds it at `path`. Errors that are not
 * Wend's come back unchanged.
 */
export function locateError(error: unknown, path: Path): unknown {
  const known = error as MismatchError | CycleError | undefined;
  if (known?.name === "CycleError" && known.path) return new CycleError([...path, ...known.path], known.fix);
  if (known?.name !== "MismatchError" || !known.path) return error;
  return new MismatchError(known.expected, known.received, [...path, ...known.path], known.fix);
}
