import type { NonEmpty, Shape, Traversable } from "@wend/core";
import type { Layout } from "./layout.js";
import { depthFirst, levelOrder } from "./orders.js";

/** A value with any number of subtrees. */
export interface Tree<A> {
  readonly value: A;
  readonly children: readonly Tree<A>[];
}

/** The values of a tree's nodes. */
export type NodeValue<S> = S extends { readonly value: infer A } ? A : never;

/** The types of {@link trees}. */
export interface TreeShape extends Shape {
  Accepts: Tree<unknown>;
  Element: NodeValue<this["Source"]>;
  Key: number;
  Rebuilt: Tree<this["Item"]>;
}

/** @internal */
export const roseLayout: Layout = {
  expected: "a tree node with `value` and `children`",
  nullable: false,
  children(node: object): readonly unknown[] | undefined {
    const { children } = node as Tree<unknown>;
    return Array.isArray(children) ? children : undefined;
  },
  steps: (slot) => ["children", slot],
  build: (value, children) => ({ value, children }),
};

function nonEmpty(shape: Traversable<TreeShape>): Traversable<TreeShape> & NonEmpty {
  return { ...shape, nonEmpty: true };
}

/** Tells `rewrite` where a node's children are. */
function rewritable(shape: Traversable<TreeShape>): Traversable<TreeShape> & NonEmpty {
  return Object.assign(nonEmpty(shape), { "~childrenKey": "children" });
}

/**
 * Trees in pre-order: a node, then its children. The key is the position in that order, and a path is the way to the
 * value, such as `["children", 0, "value"]`. Any depth is safe, and a cycle is an error. A rebuilt node has only
 * `value` and `children`.
 *
 * @example
 * toArray(trees, { value: 1, children: [{ value: 2, children: [] }] });
 * // => [1, 2]
 */
export const trees: Traversable<TreeShape> & NonEmpty = /* @__PURE__ */ rewritable(
  /* @__PURE__ */ depthFirst(roseLayout, 0),
);

/** {@link trees} in post-order: a node's children, then the node. */
export const postOrderTrees: Traversable<TreeShape> & NonEmpty = /* @__PURE__ */ nonEmpty(
  /* @__PURE__ */ depthFirst(roseLayout, Infinity),
);

/** {@link trees} level by level, from the root. Its walk reads the whole tree before the first callback. */
export const levelOrderTrees: Traversable<TreeShape> & NonEmpty = /* @__PURE__ */ nonEmpty(
  /* @__PURE__ */ levelOrder(roseLayout),
);
