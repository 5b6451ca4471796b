import type { Rate } from "./parts.js";

/** @internal The checked limits of a whole limiter, or of each of its keys. */
export interface Limits {
  readonly concurrency: number;
  readonly rates: readonly Rate[];
}

/** @internal A limiter's checked arguments. */
export interface Quota extends Limits {
  readonly givenRate: unknown;
  readonly perKey: Limits | undefined;
  readonly lends: boolean;
}
