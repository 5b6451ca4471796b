import type { RequiredKey } from "./properties.js";

/** The types of the values that a search can find directly inside an `S`. */
type Within<S> = S extends readonly (infer A)[] | ReadonlyMap<unknown, infer A>
  ? A
  : S extends (...parameters: never[]) => unknown
    ? never
    : S extends object
      ? Required<S>[keyof S]
      : never;

/** Whether `A` and `B` are one type. It is not enough that each extends the other, as `{}` and `{} | string` do. */
type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Every type at any depth of an `S`, found a level at a time until nothing is new. `unknown` if that never ends. */
export type Reachable<S, Levels extends unknown[] = []> = Levels["length"] extends 20
  ? unknown
  : unknown extends S
    ? unknown
    : Identical<S, S | Within<S>> extends true
      ? S
      : Reachable<S | Within<S>, [...Levels, never]>;

type Declaring<S, P> = S extends unknown
  ? RequiredKey<P> extends keyof S
    ? S
    : unknown extends S
      ? S
      : Identical<S, object> extends true
        ? S
        : never
  : never;

/** The types in an `S` that declare the keys of pattern `P`, or that are `object` or `unknown`, which could hide any. */
export type Candidates<S, P> = Declaring<Reachable<S>, P>;
