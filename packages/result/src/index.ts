export {
  type Err,
  err,
  type Invalid,
  type Issue,
  type Issues,
  isResult,
  type Ok,
  ok,
  type Result,
  tryResult,
  type Validation,
} from "@wend/kernel";
export { allErrors, type IssueErrorOf, type ValidationEffect } from "./all-errors.js";
export { flatMapResult, flattenResult, mapError, mapResult, recoverResult } from "./combine-results.js";
export { optionToResult, resultToValidation, validationToResult } from "./conversions.js";
export { firstError, type ResultEffect } from "./first-error.js";
export { formatIssues } from "./format-issues.js";
export type * from "./mentioned.js";
export { isErr, isOk, matchResult, resultOr, resultOrElse, resultOrThrow } from "./read-result.js";
export { type ResultShape, results, resultToOption } from "./results.js";
