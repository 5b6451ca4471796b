import { type Casing, Descent, type Level, type Part, pathTo, type Slot, topLevel } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { ABSENT, type Layout } from "./layout.js";

/** Takes a node's value, its index in pre-order and its depth. It returns `true` to stop. */
type OnNode = (value: unknown, index: number, depth: number) => boolean | void;

/** The Level of a node that has children. */
interface Parent extends Level {
  value: unknown;
  index: number;
  depth: number;
}

/** Follows the children of a node whose turn comes after them all. */
const END: unique symbol = /* @__PURE__ */ Symbol();

/**
 * @internal Goes through a tree depth first. A node is visited once `turn` of its children are done, or all of them if
 * it has fewer. `outline` is filled with each node's child count, in pre-order.
 */
export function descend(layout: Layout, root: unknown, turn: number, visit: OnNode, outline?: number[]): void {
  const top = topLevel();
  const casing: Casing = { path: layout.steps, rebuild: () => undefined };
  let count = 0;
  const subtree: Part = {
    visit(node: unknown, up: Level, slot: Slot, descent: Descent): boolean | void {
      const above = up === top ? undefined : (up as Parent);
      if (node === END) return above && visit(above.value, above.index, above.depth);
      if (slot === turn && above && visit(above.value, above.index, above.depth)) return true;
      if (node === null && layout.nullable) return void outline?.push(ABSENT);
      const children = typeof node === "object" && node && "value" in node ? layout.children(node) : undefined;
      if (!children) throw new MismatchError(layout.expected, node, pathTo(up, slot));
      const { value } = node as { value: unknown };
      const depth = above ? above.depth + 1 : 0;
      outline?.push(children.length);
      if (!children.length) return visit(value, count++, depth);
      const parent: Parent = { source: node, up, slot, casing, copy: undefined, value, index: count++, depth };
      return descent.children(node, parent, turn < children.length ? children : [...children, END], undefined, parts);
    },
  };
  const parts = [subtree];
  new Descent(undefined).run(subtree, root, top, 0);
}
