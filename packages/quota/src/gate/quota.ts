import type { Rule, Start } from "./parts.js";

/** @internal A rate, before it is put to work for a whole limiter or for one key. */
export interface Rate {
  /** The highest cost that can ever pass. It is left out by a rate that counts calls. */
  readonly mostCost?: number | undefined;
  /**
   * `wake` says that the rule's answer may have changed. `key` is boxed, and left out for a whole limiter. `past` has the
   * starts that the rates before this one remembered.
   */
  rule(wake: () => void, key?: [unknown], past?: readonly Start[]): Rule;
}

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
