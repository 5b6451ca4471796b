import type { AsyncContext } from "@wend/async";
import type { Shape } from "@wend/core";
import type { Skip, Splice } from "../answers.js";
import type { NodePlace } from "../place.js";
import type { IsSearch, NodeIn } from "./nodes.js";

type Mode = "sync" | "async";

/** The answers that keep the tree's type, with those in `Also`. While `M` is open, inference does not look inside. */
type Answer<N, Also, M extends Mode> = {
  sync: N | Splice<N> | Also | undefined | void;
  async: N | Splice<N> | Also | undefined | void | PromiseLike<N | Splice<N> | Also | undefined | void>;
}[M];

type Callback<N, R, M extends Mode> = M extends "sync"
  ? (node: N, place: NodePlace<N>) => R
  : (node: N, place: NodePlace<N>, context: AsyncContext) => R;

type EnterAndLeave<Enter, Leave> =
  | Leave
  | { readonly enter: Enter; readonly leave?: Leave | undefined }
  | { readonly enter?: Enter | undefined; readonly leave: Leave };

/** `M`, once `T` is known. */
type Held<T, M extends Mode> = T extends unknown ? M : never;

type CallbacksOf<N, E, L, M extends Mode, Later extends Mode> = EnterAndLeave<
  Callback<N, E | Answer<N, Skip, Later>, M>,
  Callback<N, L | Answer<N, never, Later>, M>
>;

/**
 * The callbacks of a rewrite. Under a search, `E` and `L` are whatever `enter` and `leave` answer. Being conditional,
 * it is worked out before the callbacks are read, which keeps the literal types in a node that one of them writes.
 */
export type Callbacks<T extends Shape, S, E, L, M extends Mode> =
  IsSearch<T> extends true
    ? CallbacksOf<NodeIn<T, S>, E, L, M, Held<T, M>>
    : CallbacksOf<NodeIn<T, S>, never, never, M, Held<T, M>>;

/** `unknown`, unless some of the answers `R` are `Wrong`. Then it is a type that no callback has, which shows `Why`. */
export type Refusing<R, Wrong, Why> = NoInfer<
  (0 extends 1 & R
    ? { callback: unknown }
    : [Extract<R, Wrong>] extends [never]
      ? { callback: unknown }
      : { callback: { "~wrong answer": Why } })["callback"]
>;
