import { isOption, MismatchError, type Option, some } from "@wend/kernel";
import { align, type Sides } from "./align.js";
import { setIn } from "./edit.js";
import { buildTree, type Compare, type Node, walkTree } from "./node.js";
import { lookUp } from "./seek.js";

/** @internal */
export function checkAnswer<A>(answer: Option<A>, key: unknown): Option<A> {
  if (isOption(answer)) return answer;
  throw new MismatchError("an Option", answer, [key]);
}

/** @internal Builds a tree of what `f` gives for each key of either tree. */
export function mergeTrees(
  left: Node,
  right: Node,
  compare: Compare,
  f: (sides: Sides<unknown, unknown>, key: unknown) => Option<unknown>,
): Node {
  const keys: unknown[] = [];
  const values: unknown[] = [];
  for (const [key, sides] of align(left, right, compare, false)) {
    const answer = checkAnswer(f(sides, key), key);
    if (!answer.some) continue;
    keys.push(key);
    values.push(answer.value);
  }
  return buildTree(keys, values);
}

/** @internal The union of two trees, at about the cost of the smaller one. */
export function uniteTrees(
  left: Node,
  right: Node,
  compare: Compare,
  combine: (left: unknown, right: unknown, key: unknown) => unknown,
): Node {
  const [small, large] = left.size < right.size ? [left, right] : [right, left];
  // Adding entries one at a time pays only while that takes fewer steps than going through both trees.
  if (small.size * Math.log2(large.size + 1) > large.size) {
    return mergeTrees(left, right, compare, (sides, key) =>
      some(
        sides.side === "both"
          ? combine(sides.left, sides.right, key)
          : sides.side === "left"
            ? sides.left
            : sides.right,
      ),
    );
  }
  let union = large;
  walkTree(small, (value, key) => {
    const other = lookUp(large, key, compare);
    const merged = !other.some
      ? value
      : small === left
        ? combine(value, other.value, key)
        : combine(other.value, value, key);
    union = setIn(union, key, merged, compare);
  });
  return union;
}
