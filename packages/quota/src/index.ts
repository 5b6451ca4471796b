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
export { type RetryOptions, retrying } from "./retry/retrying.js";
export { timeLimited } from "./retry/time-limited.js";
