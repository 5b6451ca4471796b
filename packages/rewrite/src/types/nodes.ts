import type { ElementOf, Shape } from "@wend/core";
import type { NodesOf } from "@wend/focus";

/** The types of `nodes(key)`, `anywhere(...)` and `trees`. */
export type ShapeOfNodes = Shape &
  (
    | { Steps: readonly [{ readonly step: "nodes" | "anywhere" }] }
    | { Accepts: { readonly value: unknown; readonly children: readonly unknown[] } }
  );

/** What a rewrite or a fold takes under `T`: one tree, or a list of roots. */
export type Roots<T extends Shape> = T["Accepts"] | readonly T["Accepts"][];

/** The key of the children under `T`. A search has none. */
type ChildrenKey<T> = T extends { Steps: readonly [infer Step] } ? Step["key" & keyof Step] : "children";

/** What a fold of an `S` gives. Splitting `S` lets a type parameter stand for its constraint, and `unknown` is one root. */
export type Folded<T, S, R> = S extends unknown
  ? unknown extends S
    ? R
    : S extends readonly unknown[]
      ? [ChildrenKey<T>] extends [keyof S]
        ? R
        : NoInfer<R>[]
      : R
  : never;

/** Every type of node in an `S`. It is read from an object, so that nothing is inferred from a callback to `S`. */
export type NodeIn<T extends Shape, S> = {
  focus: ElementOf<T, S>;
  trees: NodesOf<S, "children">;
}[T extends { Steps: unknown } ? "focus" : "trees"];

/** Whether the nodes are the matches of a search, for which a callback may give values of any type. */
export type IsSearch<T> = T extends { Steps: readonly [{ readonly step: "anywhere" }] } ? true : false;
