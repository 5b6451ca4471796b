import type { ElementOf, Shape } from "@wend/core";
import type { PassedBy, RefusedBy } from "./guards.js";
import type { NamedIn } from "./names.js";
import type { MatchedBy, MissedBy } from "./patterns.js";
import type { At } from "./properties.js";
import type { Candidates, Reachable } from "./reachable.js";

// What the types know of each step. A property step is just its key, and several are a list of keys.

/** The step of a shape whose containers can hold `H`. */
export interface ShapeStep<T extends Shape, H, CanFilter> {
  readonly step: "shape";
  readonly shape: T;
  readonly holds: H;
  readonly canFilter: CanFilter;
}

/** The step of {@link ifPresent}. */
export interface IfPresentStep<K> {
  readonly step: "ifPresent";
  readonly key: K;
}

/** The step of {@link where} with a function that takes an `A`. If it `Narrows`, it passes exactly the `B`s. */
export interface GuardStep<A, B, Narrows> {
  readonly step: "guard";
  readonly takes: A;
  readonly passes: B;
  readonly narrows: Narrows;
}

/** The step of {@link where} with a pattern. */
export interface PatternStep<P> {
  readonly step: "pattern";
  readonly pattern: P;
}

/** The step of {@link anywhere}. */
export interface AnywhereStep<A> {
  readonly step: "anywhere";
  readonly match: A;
}

/** The step of {@link anywhere} with a pattern and no type argument. The source's type must have room for a match. */
export interface SoughtStep<A, P> extends AnywhereStep<A> {
  readonly sought?: P;
}

/** A {@link SoughtStep} before a property that its pattern lacks. The source's type says what the matches are. */
export interface FoundStep<P> {
  readonly step: "found";
  readonly sought?: P;
}

/** The step of {@link anywhere} with {@link named}, which was given a `List` of names. */
export interface NamedStep<A, List> extends AnywhereStep<A> {
  readonly names?: List;
}

/** Marks a search that passes by nothing of the type that it looks for. */
export interface Exhaustive {
  readonly exhaustive?: true;
}

/** Marks a search for a pattern with a type argument. Later steps select parts of that type, which keep their types. */
export interface Declared {
  readonly declared?: true;
}

export type MatchOf<Step> = Step extends AnywhereStep<infer A> ? A : never;

export type SoughtBy<Step> = Step extends { readonly sought?: infer P } ? P : never;

export type NamesOf<Step> = Step extends { readonly names?: infer List } ? List : never;

/** Whether only the source's type can say what a search by name selects. */
export type IsUntyped<Step> = "names" extends keyof Step ? (unknown extends MatchOf<Step> ? true : false) : false;

/** What an `S` has under some names, at any depth. Under a RegExp, or a name that it lacks, there may be anything. */
type UnderNames<S, List> = RegExp extends List[number & keyof List]
  ? unknown
  : [NamedIn<Reachable<S>, List>] extends [never]
    ? unknown
    : NamedIn<Reachable<S>, List>;

/**
 * A step to properties `K` of a type that a search is still working out, and which so must not be compared with
 * another. Values in `Kept` stay, and so may those under the keys that are not `Sure`.
 */
export interface LazyStep<K, Kept, Sure> {
  readonly step: "lazy";
  readonly key: K;
  readonly kept: Kept;
  readonly sure: Sure;
}

/** The step of {@link nodes}. */
export interface NodesStep<K> {
  readonly step: "nodes";
  readonly key: K;
}

/** Any step of {@link where}. */
export type TestStep = GuardStep<unknown, unknown, unknown> | PatternStep<unknown>;

/** The values of `S` that a test may select. */
export type Matching<Step, S> =
  Step extends PatternStep<infer P>
    ? MatchedBy<P, S>
    : Step extends GuardStep<unknown, infer B, unknown>
      ? PassedBy<B, S>
      : never;

/** The members of `S` that a test may leave. */
export type Left<Step, S> =
  Step extends PatternStep<infer P>
    ? MissedBy<P, S>
    : Step extends GuardStep<unknown, infer B, true>
      ? RefusedBy<B, S>
      : S;

/** What a test selects. As in an `if`, a guard for a type that no member of `S` shows adds that type to them. */
type Narrowed<Step, S> =
  Step extends GuardStep<unknown, infer B, true>
    ? [PassedBy<B, S>] extends [never]
      ? Extract<S, object> & Extract<B, object>
      : PassedBy<B, S>
    : Matching<Step, S>;

/** Whether shape `T` must see a union whole, since one member of it need not show the type of the elements. */
export type TakesWhole<T> = "~whole" extends keyof T ? true : false;

/** The children of the nodes `S`. */
type Children<S, K> = At<S, K> extends infer List ? (List extends readonly (infer Child)[] ? Child : never) : never;

type Descendants<S, K, Seen> = [S] extends [Seen] ? Seen : Descendants<Children<S, K>, K, Seen | S>;

/** The roots of an `S`, which is one or a list of them. */
export type RootsOf<S, K> = S extends readonly (infer Root)[] ? (K extends keyof S ? S : Root) : S;

/** Splitting `Root` lets a type parameter stand for its constraint, here and in {@link NodesOf}. */
type NodesUnder<Root, K> = Root extends unknown ? Descendants<Root, K, never> : never;

/** Every type of node in a tree, or in a list of trees. */
export type NodesOf<S, K> = S extends readonly (infer Root)[]
  ? NodesUnder<K extends keyof S ? S : Root, K>
  : NodesUnder<S, K>;

/** What one step selects in an `S`. */
export type Inside<Step, S> = Step extends PropertyKey
  ? At<S, Step>
  : Step extends ShapeStep<infer T, unknown, unknown>
    ? TakesWhole<T> extends true
      ? ElementOf<T, S>
      : S extends unknown
        ? ElementOf<T, S>
        : never
    : Step extends IfPresentStep<infer K>
      ? NonNullable<At<S, K>>
      : Step extends AnywhereStep<infer A>
        ? IsUntyped<Step> extends true
          ? UnderNames<S, NamesOf<Step>>
          : A
        : Step extends readonly (infer K)[]
          ? At<S, K>
          : Step extends NodesStep<infer K>
            ? NodesOf<S, K>
            : Step extends FoundStep<infer P>
              ? 0 extends 1 & S
                ? S
                : MatchedBy<P, Candidates<S, P>>
              : Step extends LazyStep<infer K, infer Kept, unknown>
                ? Exclude<At<S, K>, Kept>
                : Narrowed<Step, S>;

/** What all the steps select in an `S`. */
export type Selected<Steps, S> = Steps extends readonly [infer Step, ...infer Later]
  ? Selected<Later, Inside<Step, S>>
  : S;
