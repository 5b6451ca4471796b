import { compareWith } from "@wend/kernel/internal";
import { type Compare, childOf, type Node } from "./node.js";

/** What two Dictionaries have under one key. */
export type Sides<A, B> =
  | { readonly side: "left"; readonly left: A }
  | { readonly side: "right"; readonly right: B }
  | { readonly side: "both"; readonly left: A; readonly right: B };

/** What is left of a tree: whole nodes, with the next one last, and how far into that one if it is a leaf. */
class Remainder {
  readonly #nodes: Node[];
  index = 0;

  constructor(root: Node) {
    this.#nodes = root.size ? [root] : [];
  }

  get next(): Node | undefined {
    return this.#nodes[this.#nodes.length - 1];
  }

  skip(): void {
    this.#nodes.pop();
    this.index = 0;
  }

  expand(): void {
    const branch = this.#nodes.pop() as Node;
    for (let i = branch.items.length - 1; i >= 0; i--) this.#nodes.push(childOf(branch, i));
  }

  /** Takes the next value of the leaf. */
  take(): unknown {
    const leaf = this.next as Node;
    const value = leaf.items[this.index++];
    if (this.index === leaf.size) this.skip();
    return value;
  }
}

/**
 * @internal Goes through two trees by ascending key. With `skipShared` it passes over every node that they share
 * without looking inside, so two versions of one tree cost only as much as they differ.
 */
export function* align(
  leftRoot: Node,
  rightRoot: Node,
  compare: Compare,
  skipShared: boolean,
): Generator<[key: unknown, sides: Sides<unknown, unknown>]> {
  const left = new Remainder(leftRoot);
  const right = new Remainder(rightRoot);
  for (;;) {
    const [a, b] = [left.next, right.next];
    if (!a && !b) return;
    if (skipShared && a === b && left.index === right.index) {
      left.skip();
      right.skip();
    } else if (a?.height || b?.height) {
      // The taller one first, since the other may be one of its children.
      ((a?.height ?? 0) >= (b?.height ?? 0) ? left : right).expand();
    } else {
      const [leftKey, rightKey] = [a?.keys[left.index], b?.keys[right.index]];
      const order = !a ? 1 : !b ? -1 : leftKey === rightKey ? 0 : compareWith(compare, leftKey, rightKey);
      if (order < 0) yield [leftKey, { side: "left", left: left.take() }];
      else if (order > 0) yield [rightKey, { side: "right", right: right.take() }];
      else yield [leftKey, { side: "both", left: left.take(), right: right.take() }];
    }
  }
}
