import {
  err,
  type Issues,
  isOption,
  isResult,
  MismatchError,
  type Option,
  ok,
  type Result,
  type Validation,
} from "@wend/kernel";
import { isInvalid } from "@wend/kernel/internal";
import { isOk } from "./read-result.js";

/**
 * An Option's value as a Result, with the error that `onNone` gives if it has none.
 *
 * @example
 * optionToResult(none, () => "missing"); // => err("missing")
 */
export function optionToResult<A, E>(option: Option<A>, onNone: () => E): Result<A, E> {
  if (!isOption(option)) throw new MismatchError("an Option", option);
  return option.some ? ok(option.value) : err(onNone());
}

/**
 * A Result as a Validation, whose one issue has an empty path.
 *
 * @example
 * resultToValidation(err("low"));
 * // => { ok: false, issues: [{ path: [], error: "low" }] }
 */
export function resultToValidation<A = never, E = never>(result: Result<A, E>): Validation<A, E> {
  return isOk(result) ? result : { ok: false, issues: [{ path: [], error: result.error }] };
}

/** A Validation as a Result, whose error is the list of issues. Every Result helper then applies. */
export function validationToResult<A = never, E = never>(validation: Validation<A, E>): Result<A, Issues<E>> {
  if (isInvalid(validation)) return err(validation.issues);
  if (isResult(validation) && validation.ok) return validation;
  throw new MismatchError("a Validation", validation);
}
