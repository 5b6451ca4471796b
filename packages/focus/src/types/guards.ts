import type { Overlaps } from "./properties.js";

/** What a guard for `B` passes. One for any array, as `Array.isArray` is, passes those that are readonly too. */
type Passed<B> = B extends unknown[] ? (unknown[] extends B ? readonly unknown[] : B) : B;

/** The values of one member `S` of a union that are a `B`. */
type Shared<S, B> = B extends S
  ? B
  : [S, B] extends [object, object]
    ? Overlaps<S, B> extends true
      ? S & B
      : never
    : never;

/** The values of `S` that a guard for `B` passes, as far as the members of `S` show it. */
export type PassedBy<B, S> = S extends Passed<B> ? S : Shared<S, B>;

/** The members of `S` that a guard for `B` may turn down. A generic guard's `B` is `unknown`, which tells nothing. */
export type RefusedBy<B, S> = unknown extends B ? S : Exclude<S, Passed<B>>;
