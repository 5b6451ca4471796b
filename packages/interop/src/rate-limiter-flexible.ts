export { fromRateLimiter, type SharedRateOptions } from "./rate-limiter-flexible/from-rate-limiter.js";
export type * from "./rate-limiter-flexible/mentioned.js";
export type { PointStore } from "./rate-limiter-flexible/store.js";
