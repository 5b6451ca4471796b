export type * from "./neverthrow/mentioned.js";
export { allErrors, firstError, type NeverthrowResult, results } from "./neverthrow/result.js";
export {
  allErrorsAsync,
  firstErrorAsync,
  firstErrorSequentially,
  type ResultAsyncEffect,
} from "./neverthrow/result-async.js";
