import type { Shape, Traversable } from "@wend/core";
import type { Layout } from "./layout.js";
import { depthFirst, levelOrder } from "./orders.js";
import type { NodeValue } from "./trees.js";

/** A value between two subtrees. */
export interface BinaryNode<A> {
  readonly left: BinaryTree<A>;
  readonly value: A;
  readonly right: BinaryTree<A>;
}

/** A node, or `null` for the empty tree. */
export type BinaryTree<A> = BinaryNode<A> | null;

/** The types of {@link binaryTrees}. */
export interface BinaryTreeShape extends Shape {
  Accepts: BinaryTree<unknown>;
  Element: NodeValue<this["Source"]>;
  Key: number;
  Rebuilt: BinaryTree<this["Item"]>;
}

const layout: Layout = {
  expected: "null or a tree node with `left`, `value` and `right`",
  nullable: true,
  children(node: object): readonly unknown[] | undefined {
    const { left, right } = node as BinaryNode<unknown>;
    if (left === undefined || right === undefined) return undefined;
    return [left, right];
  },
  steps: (slot) => [slot ? "right" : "left"],
  build: (value, [left, right]) => ({ left, value, right }),
};

/**
 * Binary trees in order: left, node, right. The key is the position in that order, and a path is the way to the
 * value, such as `["left", "value"]`. Any depth is safe, and a cycle is an error.
 *
 * @example
 * toArray(binaryTrees, {
 *   left: { left: null, value: 1, right: null },
 *   value: 2,
 *   right: null,
 * });
 * // => [1, 2]
 */
export const binaryTrees: Traversable<BinaryTreeShape> = /* @__PURE__ */ depthFirst(layout, 1);

/** {@link binaryTrees} in pre-order: node, left, right. */
export const preOrderBinaryTrees: Traversable<BinaryTreeShape> = /* @__PURE__ */ depthFirst(layout, 0);

/** {@link binaryTrees} in post-order: left, right, node. */
export const postOrderBinaryTrees: Traversable<BinaryTreeShape> = /* @__PURE__ */ depthFirst(layout, 2);

/** {@link binaryTrees} level by level, from the root. Its walk reads the whole tree before the first callback. */
export const levelOrderBinaryTrees: Traversable<BinaryTreeShape> = /* @__PURE__ */ levelOrder(layout);
