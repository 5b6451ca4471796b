export {
  type BinaryNode,
  type BinaryTree,
  type BinaryTreeShape,
  binaryTrees,
  levelOrderBinaryTrees,
  postOrderBinaryTrees,
  preOrderBinaryTrees,
} from "./binary-trees.js";
export type * from "./mentioned.js";
export { levelOrderTrees, type NodeValue, postOrderTrees, type Tree, type TreeShape, trees } from "./trees.js";
export { unfold } from "./unfold.js";
