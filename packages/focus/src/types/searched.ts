import type { Nominal, PositionalShape } from "@wend/core";
import type { PassedBy, RefusedBy } from "./guards.js";
import type { IsNamed, NamedIn, SureKeys } from "./names.js";
import type { MatchedBy, MissedBy } from "./patterns.js";
import type { Reachable } from "./reachable.js";
import type {
  IfPresentStep,
  LazyStep,
  Left,
  Matching,
  MatchOf,
  NamesOf,
  ShapeStep,
  SoughtBy,
  TestStep,
} from "./steps.js";
import type { Callable } from "./widening.js";

/** What stays the same all through a search: its step, the later ones, and the type of the new elements. */
export interface Search<Step = unknown, Later = unknown, B = unknown> {
  readonly step: Step;
  readonly later: Later;
  readonly item: B;
  /** Filled in: some of the later steps, and what they start from. */
  readonly steps: unknown;
  readonly source: unknown;
  /** `source` with what `steps` select replaced. */
  readonly followed: unknown;
}

/** Whether a step lets a value under key `K` match. */
type KeyFits<Step, K> = "names" extends keyof Step ? IsNamed<NamesOf<Step>, K> : true;

/** The members of `S`, less such as an empty interface, which has room for any result as it is. */
type Telling<S> = S extends object ? ([keyof S, string] extends [never, S] ? never : S) : S;

/** The values of `S` that a step may match, whatever their keys. */
type Matched<Step, S> = "sought" extends keyof Step
  ? MatchedBy<SoughtBy<Step>, Telling<S>>
  : PassedBy<MatchOf<Step>, "names" extends keyof Step ? S : Telling<S>>;

/** The members of `S` that a step may pass by, though their keys fit. */
type Missed<Step, S> = "exhaustive" extends keyof Step
  ? "sought" extends keyof Step
    ? MissedBy<SoughtBy<Step>, S>
    : "names" extends keyof Step
      ? never
      : RefusedBy<MatchOf<Step>, S>
  : S;

type MatchedBelow<Step, S> = "names" extends keyof Step
  ? Matched<Step, NamedIn<Reachable<S>, NamesOf<Step>>>
  : Matched<Step, Reachable<S>>;

/** An `S` under key `K`, with what search `Q` selects replaced at every depth. */
export type Searched<Q extends Search, S, K, Tuples extends unknown[] = []> = 0 extends 1 & S
  ? S
  : Visited<Q, S, KeyFits<Q["step"], K>, Tuples>;

/** A member that may or may not match gives both outcomes. */
type Visited<Q extends Search, S, Fits, Tuples extends unknown[]> = Fits extends true
  ? Taken<Q, Matched<Q["step"], S>, Tuples> | Entered<Q, Missed<Q["step"], S>, Tuples>
  : Entered<Q, S, Tuples>;

/** A last step takes a match whole. Before other steps, the search goes on inside it. */
type Taken<Q extends Search, Match, Tuples extends unknown[], Later = Q["later"]> = Match extends unknown
  ? Later extends readonly [infer Next, ...infer Rest]
    ? Next extends TestStep
      ? Entered<Q, Left<Next, Match>, Tuples> | Taken<Q, Matching<Next, Match>, Tuples, Rest>
      : [Next, Match] extends [ShapeStep<PositionalShape, unknown, unknown>, readonly (infer Item)[]]
        ? Item[] extends Match
          ? FollowedItem<Q, Rest, Item>[]
          : Followed<Q, Later, Entered<Q, Match, Tuples>>
        : Followed<Q, Later, Entered<Q, Match, Tuples>>
    : Q["item"]
  : never;

/** An element of an array that matched. Tests see its own type, since the searched one may not be worked out yet. */
type FollowedItem<Q extends Search, Steps, Item> = Steps extends readonly [infer Next, ...infer Rest]
  ? Next extends TestStep
    ? Searched<Q, Left<Next, Item>, number> | FollowedItem<Q, Rest, Matching<Next, Item>>
    : Followed<Q, Steps, Searched<Q, Item, number>>
  : [Item] extends [never]
    ? never
    : Q["item"];

type Followed<Q extends Search, Steps, S> = S extends unknown
  ? (Q & { readonly steps: { [I in keyof Steps]: Lazy<Steps[I]> }; readonly source: S })["followed"]
  : never;

type Lazy<Step> = Step extends PropertyKey
  ? LazyStep<Step, never, Step>
  : Step extends IfPresentStep<infer K>
    ? LazyStep<K, null | undefined, K>
    : Step extends readonly (infer K)[]
      ? LazyStep<K, never, SureKeys<Step>>
      : Step;

/** The objects whose types show that they are not searched. */
type Leaf = Callable | Date | RegExp | ReadonlySet<unknown> | { readonly [Symbol.toStringTag]: string };

/** An `S` with its inside searched. If nothing in it can match, it keeps its name. */
type Entered<Q extends Search, S, Tuples extends unknown[]> = S extends string | number | bigint | symbol | boolean
  ? S
  : S extends object
    ? [MatchedBelow<Q["step"], S>] extends [never]
      ? S
      : S extends readonly unknown[]
        ? WithItems<Q, S, Tuples>
        : S extends ReadonlyMap<infer K, infer V>
          ? S extends Map<K, V>
            ? Map<K, Searched<Q, V, K>>
            : ReadonlyMap<K, Searched<Q, V, K>>
          : S extends Leaf
            ? S
            : [keyof S] extends [never]
              ? S
              : MaybeInstance<S> | { [K in keyof S]: Searched<Q, S[K], K> }
    : S;

/** `S` if it has methods or private members, as an instance has. Only `enter` knows whether that is searched. */
type MaybeInstance<S> =
  S extends Record<string, unknown> ? never : [Extract<S[keyof S], Callable> | Nominal<S>] extends [never] ? never : S;

/**
 * The compiler puts off the elements of an array type, but not those of a mapped tuple. So that a tuple which holds
 * itself has an end, one that is directly inside four others becomes an array.
 */
type WithItems<Q extends Search, S extends readonly unknown[], Tuples extends unknown[]> = true extends
  | (S[number][] extends S ? true : false)
  | (Tuples["length"] extends 4 ? true : false)
  ? S extends unknown[]
    ? Searched<Q, S[number], number>[]
    : readonly Searched<Q, S[number], number>[]
  : { [K in keyof S]: Searched<Q, S[K], K extends `${infer N extends number}` ? N : K, [...Tuples, never]> };
