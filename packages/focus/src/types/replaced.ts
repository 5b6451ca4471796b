import type { ElementOf, Filtered, KeyOf, Nominal, PositionalShape, Rebuilt, Shape } from "@wend/core";
import type { SureKeys } from "./names.js";
import type { Names } from "./properties.js";
import type { Search, Searched } from "./searched.js";
import type {
  AnywhereStep,
  FoundStep,
  IfPresentStep,
  Inside,
  IsUntyped,
  LazyStep,
  Left,
  Matching,
  NodesOf,
  NodesStep,
  Selected,
  ShapeStep,
  TakesWhole,
  TestStep,
} from "./steps.js";
import type { Gives } from "./widening.js";

/**
 * `S` with a `B` for each element that the steps select. With `Drops`, the last step may also lose elements, and if it is
 * `"only"` those that stay keep their types.
 */
export type Replaced<Steps, S, B, Drops = false> = Steps extends readonly [infer Step, ...infer Later]
  ? ReplacedFrom<Step, Keyed<Later, Step, S>, S, B, Drops>
  : B;

/** The steps after `Before`. A search by name may match where it starts, so it is told the key there. */
type Keyed<Later, Before, S> = Later extends readonly [infer Next, ...infer Rest]
  ? "names" extends keyof Next
    ? [Next & { readonly startKey: KeyAfter<Before, S> }, ...Rest]
    : Later
  : Later;

type KeyAfter<Step, S> = Step extends PropertyKey
  ? Step
  : Step extends IfPresentStep<infer K> | LazyStep<infer K, unknown, unknown> | readonly (infer K)[]
    ? K
    : Step extends ShapeStep<infer T, unknown, unknown>
      ? KeyOf<T, S>
      : unknown;

type ReplacedFrom<Step, Later, S, B, Drops> = Step extends PropertyKey
  ? WithProperty<S, Step, Later, B, Drops, never>
  : Step extends ShapeStep<infer T, unknown, unknown>
    ? [Later, Drops] extends [readonly [], true | "only"]
      ? Filtered<T, S, Drops extends "only" ? Inside<Step, S> : B>
      : WithElements<T, S, Later, B, Drops>
    : Step extends IfPresentStep<infer K>
      ? WithProperty<S, K, Later, B, Drops, null | undefined>
      : Step extends AnywhereStep<unknown> | FoundStep<unknown>
        ? WithMatches<Step, Later, S, B, Drops>
        : Step extends NodesStep<infer K>
          ? WithTree<S, K, Later, B, TreeDrops<NodesOf<S, K>, Later, B, Drops>>
          : Step extends readonly (infer K)[]
            ? WithProperty<S, K, Later, B, Drops, never, SureKeys<Step>>
            : Step extends LazyStep<infer K, infer Kept, infer Sure>
              ? NewProperties<S, K, Later, B, Drops, Kept, Sure>
              : Left<Step, S> | EachReplaced<Later, Matching<Step, S>, B, Drops>;

/** Whether the results of a search have the type of its elements. Names alone give no one type: each place has its own. */
type KeepsType<Step, Later, S, B, Drops> =
  IsUntyped<Step> extends true
    ? Drops extends true
      ? Selected<Later, Inside<Step, S>>[] extends B[]
        ? true
        : false
      : false
    : Gives<B, Selected<Later, Inside<Step, S>>>;

/** A {@link Search} whose later steps replace what they select. */
export interface Replacing<Step, Later, B, Drops> extends Search<Step, Later, B> {
  readonly followed: Replaced<this["steps"], this["source"], B, Drops>;
}

type WithMatches<Step, Later, S, B, Drops> = Drops extends "only"
  ? S
  : KeepsType<Step, Later, S, B, Drops> extends true
    ? S
    : Searched<Replacing<Step, Later, B, Drops>, S, Step extends { readonly startKey: infer K } ? K : never>;

/** Replaced for each member of a union, and so nothing for `never`. */
type EachReplaced<Steps, S, B, Drops> = S extends unknown ? Replaced<Steps, S, B, Drops> : never;

/** A property's type with its elements replaced. The values in `Kept` stay. */
type Property<V, Later, B, Drops, Kept> = [Kept] extends [never]
  ? Replaced<Later, V, B, Drops>
  : Extract<V, Kept> | EachReplaced<Later, Exclude<V, Kept>, B, Drops>;

/** `Yes` if `S` is a class with private or protected members that the properties of `New` fit, and else `No`. */
type IfInstance<S, New, Yes, No> = [Nominal<S>] extends [never]
  ? No
  : [New] extends [{ [P in keyof S]: S[P] }]
    ? Yes
    : No;

/**
 * The type of a copy of `S` that has the properties of `New`. An instance stays one if they fit its class. For a generic
 * source to keep its keys and their types, this neither splits a union nor nests its tests.
 */
type Copy<S, New> = ([S] extends [IfInstance<S, New, New, never>] ? S : New) & IfInstance<S, New, S, unknown>;

/** Of the keys `K`, those that are not `Sure` may also be left as they are. */
type WithProperty<S, K, Later, B, Drops, Kept, Sure = K> = Copy<S, NewProperties<S, K, Later, B, Drops, Kept, Sure>>;

type NewProperties<S, K, Later, B, Drops, Kept, Sure> = {
  [P in keyof S]: P extends Names<Sure>
    ? Property<S[P], Later, B, Drops, Kept>
    : true extends (P extends Names<K> ? true : K extends P ? true : false)
      ? S[P] | Property<S[P], Later, B, Drops, Kept>
      : S[P];
} & {};

type WithElements<T extends Shape, S, Later, B, Drops> = T extends PositionalShape
  ? { -readonly [P in keyof S]: Replaced<Later, S extends readonly unknown[] ? S[P] : Required<S>[P], B, Drops> } & {}
  : TakesWhole<T> extends true
    ? RebuiltAround<T, S, Later, B, Drops>
    : S extends unknown
      ? RebuiltAround<T, S, Later, B, Drops>
      : never;

type RebuiltAround<T extends Shape, S, Later, B, Drops> = Rebuilt<T, S, Replaced<Later, ElementOf<T, S>, B, Drops>>;

/** The members of `Node` that the steps give another type. */
type Changed<Node, Later, B, Drops> = Node extends unknown
  ? [Node, Replaced<Later, Node, B, Drops>] extends [Replaced<Later, Node, B, Drops>, Node]
    ? never
    : Node
  : never;

/** A filter gives all that it selects as one union `B`, though each kind of node keeps its own kinds of element. */
type TreeDrops<Node, Later, B, Drops> = [Drops, B, Selected<Later, Node>] extends [true, Selected<Later, Node>, B]
  ? "only"
  : Drops;

/** One tree, or a list of roots, with its nodes replaced. */
export type WithTree<S, K, Later, B, Drops> = S extends readonly (infer Root)[]
  ? K extends keyof S
    ? WithRoot<S, K, Later, B, Drops>
    : WithRoot<Root, K, Later, B, Drops>[]
  : WithRoot<S, K, Later, B, Drops>;

/** {@link WithNodes}, except that a tree of instances keeps its classes if no node changes type. */
type WithRoot<S, K, Later, B, Drops> = S extends unknown
  ? [Nominal<NodesOf<S, K>>] extends [never]
    ? WithNodes<S, K, Later, B, Drops>
    : [Changed<NodesOf<S, K>, Later, B, Drops>] extends [never]
      ? S
      : WithNodes<S, K, Later, B, Drops>
  : never;

/** A tree of `S` with its nodes replaced, each with its rebuilt children under `K`. */
export type WithNodes<S, K, Later, B, Drops = false> = S extends unknown
  ? K extends keyof S
    ? Later extends readonly TestStep[]
      ? WithChildren<Replaced<Later, S, B, Drops>, ChildrenFrom<S, K, Later, B, Drops>>
      : WithOwnChildren<Replaced<Later, S, B, Drops>, K, Later, B, Drops>
    : Replaced<Later, S, B, Drops>
  : never;

/** Steps that go into a node may write under `K`, so its children are those that they leave there. */
type WithOwnChildren<Node, K, Later, B, Drops> = Node extends unknown
  ? WithChildren<Node, ChildrenFrom<Node, K, Later, B, Drops>>
  : never;

type ChildrenFrom<Node, K, Later, B, Drops> = { [P in keyof Node as P & K]: NewChildren<Node[P], K, Later, B, Drops> };

type NewChildren<List, K, Later, B, Drops> = List extends readonly (infer Child)[]
  ? WithNodes<Child, K, Later, B, Drops>[]
  : List;

type WithChildren<Node, Children> = Node extends unknown
  ? { [P in keyof Node as Exclude<P, keyof Children>]: Node[P] } & Children extends infer Both
    ? { [P in keyof Both]: Both[P] }
    : never
  : never;
