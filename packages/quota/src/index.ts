export { limiter } from "./limiter/limiter.js";
export type {
  KeyLimits,
  LimiterOptions,
  QuotaLimiter,
  Rates,
  RollingRate,
  SharedRate,
} from "./limiter/limiter-options.js";
export type {
  AsyncContext,
  AsyncOptions,
  Charge,
  Given,
  Limiter,
  Measures,
  OptionsFor,
  Progress,
  RunOptions,
} from "./options/options.js";
export { isRetryable } from "./retry/failures.js";
export type { RetryOptions } from "./retry/retry-options.js";
export { retrying } from "./retry/retrying.js";
export { timeLimited } from "./retry/time-limited.js";
export type { WithContext } from "./retry/wrapping.js";
export { reportUsage } from "./usage/report-usage.js";
