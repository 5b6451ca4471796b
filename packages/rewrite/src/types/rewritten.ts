import type { Rebuilt, Shape } from "@wend/core";
import type { Skip, Splice } from "../answers.js";
import type { IsSearch, NodeIn } from "./nodes.js";

/** What the answers `R` leave in the place of nodes. `Kept` is for those that keep the node. */
type Outcome<R, Kept> = R extends Splice<infer N> ? N : R extends Skip | undefined | void ? Kept : R;

/** Whether the values `B` are known to be nodes `N`. Where either type says nothing, no value is. */
type AreNodes<B, N> = [B] extends [unknown extends B | N ? never : N] ? true : false;

/** Whether a search goes by keys and has no type argument, so that each match has a type of its own. */
type IsUntyped<T> = T extends { Steps: readonly [{ readonly match: infer A }] }
  ? unknown extends A
    ? true
    : false
  : false;

/** The members of `Member` that no longer have their type once each match inside them is a `B`. */
type Unsettled<T extends Shape, Member, B> = Member extends readonly (infer Item)[] | ReadonlyMap<unknown, infer Item>
  ? [Rebuilt<T, Item, B>] extends [Item]
    ? never
    : Member
  : Member extends object
    ? { [K in keyof Member]: Rebuilt<T, Member[K], B> } extends Member
      ? never
      : Member
    : never;

/**
 * An `S` with a `B` for each match, as `map` gives. That does not describe a splice, which moves and removes values, or
 * a `B` that changes because a rewrite also goes inside it.
 */
type Changed<T extends Shape, S, R, B> = unknown extends B
  ? Rebuilt<T, S, unknown>
  : [Extract<R, Splice<unknown>> | Unsettled<T, B, B>] extends [never]
    ? Rebuilt<T, S, B>
    : unknown;

/** An `S` after a rewrite whose callbacks answer `R`. */
export type Rewritten<T extends Shape, S, R> =
  IsSearch<T> extends true
    ? AreNodes<Outcome<R, never>, IsUntyped<T> extends true ? unknown : NodeIn<T, S>> extends true
      ? S
      : 0 extends 1 & S
        ? S
        : IsUntyped<T> extends true
          ? unknown
          : Changed<T, S, R, Outcome<R, NodeIn<T, S>>>
    : S;
