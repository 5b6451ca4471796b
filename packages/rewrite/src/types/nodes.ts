import type { ElementOf, Shape } from "@wend/core";
import type { NodesOf } from "@wend/focus";

/** The types of `nodes(key)`, `anywhere(...)` and `trees`. */
export type ShapeOfNodes = Shape &
  (
    | { Steps: readonly [{ readonly step: "nodes" | "anywhere" }] }
    | { Accepts: { readonly value: unknown; readonly children: readonly unknown[] } }
  );

/** Every type of node in an `S`. It is read from an object, so that nothing is inferred from a callback to `S`. */
export type NodeIn<T extends Shape, S> = {
  focus: ElementOf<T, S>;
  trees: NodesOf<S, "children">;
}[T extends { Steps: unknown } ? "focus" : "trees"];

/** Whether the nodes are the matches of a search, for which a callback may give values of any type. */
export type IsSearch<T> = T extends { Steps: readonly [{ readonly step: "anywhere" }] } ? true : false;
