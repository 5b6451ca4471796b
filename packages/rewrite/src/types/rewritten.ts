import type { Shape } from "@wend/core";
import type { Skip, Splice } from "../answers.js";
import type { IsSearch, NodeIn } from "./nodes.js";

/** What the answers `R` put in the place of nodes. */
type Replacement<R> = R extends Splice<infer N> ? N : R extends Skip | undefined | void ? never : R;

/** Whether the values `B` are known to be nodes `N`. Where either type says nothing, no value is. */
type AreNodes<B, N> = [B] extends [unknown extends B | N ? never : N] ? true : false;

/** `unknown`, except that untyped data stays untyped. */
type Unknown<S> = 0 extends 1 & S ? S : unknown;

/** An `S` after a rewrite whose callbacks answer `R`. */
export type Rewritten<T extends Shape, S, R> =
  IsSearch<T> extends true ? (AreNodes<Replacement<R>, NodeIn<T, S>> extends true ? S : Unknown<S>) : S;
