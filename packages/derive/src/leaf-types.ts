import type { Effect, Nominal, ValueOf } from "@wend/core";

/**
 * Whether `S` is an array or looks like a plain object. Types cannot tell an interface from a class, so one with a
 * method or with a private or protected member counts as a leaf.
 */
type IsNested<S> = S extends readonly unknown[] | Record<string, unknown>
  ? true
  : S extends Error | ((...parameters: never[]) => unknown)
    ? false
    : S extends object
      ? [Extract<S[keyof S], (...parameters: never[]) => unknown> | Nominal<S>] extends [never]
        ? true
        : false
      : false;

type ChildOf<S> = S extends readonly (infer A)[] ? A : Required<S>[keyof S];

/** One of these extends another only if their types are the same, down to the optional properties. */
type Exactly<S> = <T>() => T extends S ? 1 : 2;

type NestedAmong<S> = S extends unknown ? (IsNested<S> extends true ? S : never) : never;

type LeafAmong<S> = S extends unknown ? (IsNested<S> extends true ? never : S) : never;

// One type at a time, or a child of type `unknown` would swallow the children of the others.
type NestedChildOf<S> = S extends unknown ? NestedAmong<ChildOf<S>> : never;

type LeafChildOf<S> = S extends unknown ? LeafAmong<ChildOf<S>> : never;

/** The leaves below the types `Met`, which grow a level at a time until nothing is new. `unknown` if that never ends. */
type LeafBelow<Met, Levels extends unknown[] = []> = Levels["length"] extends 20
  ? unknown
  : Exactly<Met> extends Exactly<Met | NestedChildOf<Met>>
    ? LeafChildOf<Met>
    : LeafBelow<Met | NestedChildOf<Met>, [...Levels, never]>;

/** Whether `Levels` has eight entries or more. */
type IsDeep<Levels> = "7" extends keyof Levels ? true : false;

/** Each nested type in the levels of `S` that are not deep. */
type NearTop<S, Levels extends unknown[] = []> =
  IsDeep<Levels> extends true
    ? never
    : S extends unknown
      ? IsNested<S> extends true
        ? Exactly<S> | NearTop<ChildOf<S>, [...Levels, never]>
        : never
      : never;

/**
 * {@link LeafOf} for one member of a union. The compiler works it out once for each type and level, because `Seen` does
 * not say which types are above. If it did, that would be once for each path, and a syntax tree's types have millions.
 * Going type by type lets a type parameter keep its constraint. Deep down, a type that was also near the top
 * has nothing to add.
 */
export type LeafOfMember<S, Seen extends unknown[], Root> =
  IsNested<S> extends true
    ? Exactly<S>[] extends (IsDeep<Seen> extends true ? NearTop<Root> : never)[]
      ? never
      : Seen["length"] extends 20
        ? LeafBelow<S>
        : LeafOf<ChildOf<S>, [...Seen, never], Root>
    : S;

/** The leaves of `S`. `Seen` has an entry for each level between it and `Root`. */
export type LeafOf<S, Seen extends unknown[] = [], Root = S> = S extends unknown ? LeafOfMember<S, Seen, Root> : never;

/** `S` with each leaf replaced by a `B`. */
export type WithLeaves<S, B> = unknown extends S
  ? unknown
  : S extends unknown
    ? IsNested<S> extends true
      ? S extends readonly (infer A)[]
        ? A[] extends S
          ? WithLeaves<A, B>[]
          : { -readonly [K in keyof S]: WithLeaves<S[K], B> }
        : { -readonly [K in keyof S]: WithLeaves<Required<S>[K], B> }
      : B
    : never;

/** `S` with each leaf, a result of effect `F`, replaced by its value. */
export type WithLeafValues<S, F extends Effect> = unknown extends S
  ? unknown
  : S extends unknown
    ? IsNested<S> extends true
      ? S extends readonly (infer A)[]
        ? A[] extends S
          ? WithLeafValues<A, F>[]
          : { -readonly [K in keyof S]: WithLeafValues<S[K], F> }
        : { -readonly [K in keyof S]: WithLeafValues<Required<S>[K], F> }
      : ValueOf<F, S>
    : never;
