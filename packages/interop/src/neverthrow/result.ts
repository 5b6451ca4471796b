import type { Applicative, Joinable, Monad, Traversable } from "@wend/core";
import { err, ok } from "@wend/kernel";
import { Err, Ok, type Result } from "neverthrow";
import { allErrorsOf, type ForeignValidationEffect } from "../all-errors-of.js";
import { firstErrorOf } from "../first-error-of.js";
import type { ForeignEffect, ForeignShape, ForeignType } from "../foreign-type.js";
import type { ResultDefinition } from "../result-definition.js";
import { resultsOf } from "../results-of.js";

/** neverthrow's Result, as a foreign type. */
export interface NeverthrowResult extends ForeignType {
  Type: Result<this["Item"], this["Error"]>;
}

const definition: ResultDefinition<NeverthrowResult> = {
  name: "a neverthrow Result",
  // Not `instanceof`, because its ES module and its CommonJS module have different classes.
  test: (value) => typeof (value as Result<unknown, unknown> | undefined)?.isOk === "function",
  toResult: (result) => (result.isOk() ? ok(result.value) : err(result.error)),
  fromResult: (result) => (result.ok ? new Ok(result.value) : new Err(result.error)),
};

/**
 * Each callback returns a neverthrow Result. The first Err stops the traversal, and is its result.
 *
 * @example
 * import { firstError } from "@wend/interop/neverthrow";
 * import { err, ok } from "neverthrow";
 * traverse(records, firstError, { a: 1, b: 0 }, (n) => (n ? ok(n) : err("zero")));
 * // => err("zero")
 */
export const firstError: Monad<ForeignEffect<NeverthrowResult>> = /* @__PURE__ */ firstErrorOf(definition);

/** Each callback returns a neverthrow Result, and all of them run. An Err lists every error with its path. */
export const allErrors: Applicative<ForeignValidationEffect<NeverthrowResult>> =
  /* @__PURE__ */ allErrorsOf(definition);

/** The value of a neverthrow Result, if it is an Ok. */
export const results: Traversable<ForeignShape<NeverthrowResult>> & Joinable = /* @__PURE__ */ resultsOf(definition);
