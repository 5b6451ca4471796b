import type { ElementOf, Filtered, PositionalShape, Rebuilt, Shape } from "@wend/core";
import type { AnywhereStep, IfPresentStep, Left, Matching, Names, NodesStep, ShapeStep } from "./steps.js";

/** `S` with a `B` for each element that the steps select. With `Drops`, the last step may also lose elements. */
export type Replaced<Steps, S, B, Drops = false> = Steps extends readonly [infer Step, ...infer Later]
  ? Step extends PropertyKey
    ? WithProperty<S, Step, Later, B, Drops, never>
    : Step extends ShapeStep<infer T, unknown, unknown>
      ? [Later, Drops] extends [readonly [], true]
        ? Filtered<T, S, B>
        : WithElements<T, S, Later, B, Drops>
      : Step extends IfPresentStep<infer K>
        ? WithProperty<S, K, Later, B, Drops, null | undefined>
        : Step extends AnywhereStep<unknown>
          ? S
          : Step extends NodesStep<infer K>
            ? WithNodes<S, K, Later, B, Drops>
            : Left<Step, S> | EachReplaced<Later, Matching<Step, S>, B, Drops>
  : B;

/** Replaced for each member of a union, and so nothing for `never`. */
type EachReplaced<Steps, S, B, Drops> = S extends unknown ? Replaced<Steps, S, B, Drops> : never;

/** A property's type with its elements replaced. The values in `Kept` stay. */
type Property<V, Later, B, Drops, Kept> = [Kept] extends [never]
  ? Replaced<Later, V, B, Drops>
  : Extract<V, Kept> | EachReplaced<Later, Exclude<V, Kept>, B, Drops>;

type WithProperty<S, K, Later, B, Drops, Kept> = {
  [P in keyof S]: P extends Names<K>
    ? Property<S[P], Later, B, Drops, Kept>
    : K extends P
      ? S[P] | Property<S[P], Later, B, Drops, Kept>
      : S[P];
} & {};

type WithElements<T extends Shape, S, Later, B, Drops> = T extends PositionalShape
  ? { -readonly [P in keyof S]: Replaced<Later, S extends readonly unknown[] ? S[P] : Required<S>[P], B, Drops> } & {}
  : S extends unknown
    ? Rebuilt<T, S, Replaced<Later, ElementOf<T, S>, B, Drops>>
    : never;

/** A tree of `S` with its nodes replaced, each with its rebuilt children under `K`. */
export type WithNodes<S, K, Later, B, Drops = false> = S extends unknown
  ? K extends keyof S
    ? WithChildren<Replaced<Later, S, B, Drops>, { [P in keyof S as P & K]: NewChildren<S[P], K, Later, B, Drops> }>
    : Replaced<Later, S, B, Drops>
  : never;

type NewChildren<List, K, Later, B, Drops> = List extends readonly (infer Child)[]
  ? WithNodes<Child, K, Later, B, Drops>[]
  : List;

type WithChildren<Node, Children> = Node extends unknown
  ? { [P in keyof Node as Exclude<P, keyof Children>]: Node[P] } & Children extends infer Both
    ? { [P in keyof Both]: Both[P] }
    : never
  : never;
