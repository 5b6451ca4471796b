import { MismatchError } from "@wend/kernel";
import { buildTree, pathsIn } from "./outline.js";
import { roseLayout, type Tree } from "./trees.js";

/**
 * Grows a tree from a seed, in pre-order and to any depth. `grow` gives a node's value and the seeds of its children,
 * and must come to an end on every branch.
 *
 * @example
 * const tree = unfold(1, (n) => ({
 *   value: n,
 *   children: n < 2 ? [2 * n, 2 * n + 1] : [],
 * }));
 * toArray(trees, tree); // => [1, 2, 3]
 */
export function unfold<Seed, A>(
  seed: Seed,
  grow: (seed: Seed) => { readonly value: A; readonly children: readonly NoInfer<Seed>[] },
): Tree<A> {
  const outline: number[] = [];
  const values: A[] = [];
  const pending = [seed];
  while (pending.length) {
    const node = grow(pending.pop() as Seed);
    if (!Array.isArray(node?.children) || !("value" in node)) {
      const path = pathsIn(roseLayout, [...outline, 0])(values.length).slice(0, -1);
      throw new MismatchError("a `value` and an array of seeds as `children`", node, path);
    }
    values.push(node.value);
    outline.push(node.children.length);
    for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i] as Seed);
  }
  return buildTree(roseLayout, outline, values) as Tree<A>;
}
