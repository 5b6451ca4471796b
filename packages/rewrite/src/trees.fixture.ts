import { anywhere, nodes } from "@wend/focus";
import { foldUp } from "@wend/rewrite";

export const tree = nodes("children");
export const numbers = anywhere((value) => typeof value === "number");

/** A tree in which each node has one child. */
export function chain(depth) {
  let node = { id: 0 };
  for (let id = 1; id < depth; id++) node = { id, children: [node] };
  return node;
}

export const depthOf = (root) => foldUp(tree, root, (_node, [below = 0]) => below + 1);
