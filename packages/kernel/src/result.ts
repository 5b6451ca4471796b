import type { Path } from "./path.js";

/** A Result or Validation that succeeded. */
export interface Ok<A> {
  readonly ok: true;
  readonly value: A;
}

/** A Result that failed. */
export interface Err<E> {
  readonly ok: false;
  readonly error: E;
}

/** A value, or the error that prevented it. */
export type Result<A, E> = Ok<A> | Err<E>;

/** One error, and where it happened. */
export interface Issue<E> {
  readonly path: Path;
  readonly error: E;
}

/** One issue or more. */
export type Issues<E> = readonly [Issue<E>, ...Issue<E>[]];

/** A Validation that failed, with at least one issue. */
export interface Invalid<E> {
  readonly ok: false;
  readonly issues: Issues<E>;
}

/** A value, or every error that prevented it. */
export type Validation<A, E> = Ok<A> | Invalid<E>;

/**
 * Makes a Result that succeeded.
 *
 * @example
 * ok(1); // => { ok: true, value: 1 }
 */
export function ok<A>(value: A): Ok<A> {
  return { ok: true, value };
}

/**
 * Makes a Result that failed. Any value can be the error.
 *
 * @example
 * err("too small"); // => { ok: false, error: "too small" }
 */
export function err<E>(error: E): Err<E> {
  return { ok: false, error };
}

/** Tells whether any value is a Result. A `fetch` Response has an `ok` too, and is not one. */
export function isResult(value: unknown): value is Result<unknown, unknown> {
  const flag = (value as Result<unknown, unknown> | undefined)?.ok;
  return flag === true ? "value" in (value as object) : flag === false && "error" in (value as object);
}

/** Tells whether any value is a Validation that failed. */
export function isInvalid(value: unknown): value is Invalid<unknown> {
  const { ok: succeeded, issues } = Object(value) as Partial<Invalid<unknown>>;
  return (
    succeeded === false &&
    Array.isArray(issues) &&
    issues.length > 0 &&
    issues.every((issue) => Array.isArray(issue?.path) && "error" in issue)
  );
}
