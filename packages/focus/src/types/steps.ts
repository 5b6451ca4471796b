import type { ElementOf, Shape } from "@wend/core";

// What the types know of each step. A property step is just its key.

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

/** The step of {@link nodes}. */
export interface NodesStep<K> {
  readonly step: "nodes";
  readonly key: K;
}

/** Any step of {@link where}. */
export type TestStep = GuardStep<unknown, unknown, unknown> | PatternStep<unknown>;

/** The names that a type may have for property `K`: a tuple's positions are text. */
export type Names<K> = K extends number ? K | `${K}` : K;

/** The type under `K` in each member of `S` that has it. */
export type At<S, K> = S extends unknown
  ? K extends keyof S
    ? S[K]
    : Names<K> & keyof S extends never
      ? never
      : S[Names<K> & keyof S]
  : never;

/** Whether a value of type `S` can have the values of pattern `P`. */
type Overlaps<S, P> = S extends object
  ? false extends { [K in keyof P]: K extends keyof S ? Agrees<S[K], P[K]> : false }[keyof P]
    ? false
    : true
  : false;

type Agrees<Found, Wanted> = Wanted extends Found
  ? true
  : Wanted extends object
    ? true extends Overlaps<Found, Wanted>
      ? true
      : false
    : [Found & Wanted] extends [never]
      ? false
      : true;

/** The members of `S` that a test may select. */
export type Matching<Step, S> =
  Step extends PatternStep<infer P>
    ? S extends P
      ? S
      : unknown extends S
        ? P
        : Overlaps<S, P> extends true
          ? S
          : never
    : Step extends GuardStep<unknown, infer B, unknown>
      ? S extends B
        ? S
        : Extract<B, S>
      : never;

/** The members of `S` that a test may leave. */
export type Left<Step, S> =
  Step extends PatternStep<infer P>
    ? Exclude<S, P>
    : Step extends GuardStep<unknown, infer B, true>
      ? Exclude<S, B>
      : S;

/** The children of the nodes `S`. */
type Children<S, K> = At<S, K> extends infer List ? (List extends readonly (infer Child)[] ? Child : never) : never;

/** Every type of node in a tree whose root is an `S`. */
type NodesOf<S, K, Seen = never> = [S] extends [Seen] ? Seen : NodesOf<Children<S, K>, K, Seen | S>;

/** What one step selects in an `S`. */
export type Inside<Step, S> = Step extends PropertyKey
  ? At<S, Step>
  : Step extends ShapeStep<infer T, unknown, unknown>
    ? S extends unknown
      ? ElementOf<T, S>
      : never
    : Step extends IfPresentStep<infer K>
      ? NonNullable<At<S, K>>
      : Step extends AnywhereStep<infer A>
        ? A
        : Step extends NodesStep<infer K>
          ? NodesOf<S, K>
          : Matching<Step, S>;

/** What all the steps select in an `S`. */
export type Selected<Steps, S> = Steps extends readonly [infer Step, ...infer Later]
  ? Selected<Later, Inside<Step, S>>
  : S;
