import type { Path } from "@wend/kernel";
import { ABSENT, type Layout } from "./layout.js";

/** @internal Builds a tree from its outline and its values, both in pre-order. */
export function buildTree(layout: Layout, outline: readonly number[], values: readonly unknown[]): unknown {
  // From the end, each node finds its children on top of the stack, first child uppermost.
  const built: unknown[] = [];
  let position = values.length;
  for (let i = outline.length - 1; i >= 0; i--) {
    const size = outline[i] as number;
    if (size === ABSENT) built.push(null);
    else {
      const children: unknown[] = new Array(size);
      for (let slot = 0; slot < size; slot++) children[slot] = built.pop();
      built.push(layout.build(values[--position], children));
    }
  }
  return built[0];
}

interface Link {
  readonly parent: Link | undefined;
  readonly slot: number;
  readonly size: number;
  filled: number;
}

function linkNodes(outline: readonly number[]): Link[] {
  const links: Link[] = [];
  let parent: Link | undefined;
  for (const size of outline) {
    while (parent && parent.filled === parent.size) parent = parent.parent;
    const slot = parent ? parent.filled++ : 0;
    if (size === ABSENT) continue;
    parent = { parent, slot, size, filled: 0 };
    links.push(parent);
  }
  return links;
}

/** @internal Gives the path of each value by its index in pre-order. It does no work until it is first asked. */
export function pathsIn(layout: Layout, outline: readonly number[]): (index: number) => Path {
  let links: Link[] | undefined;
  return (index) => {
    links ??= linkNodes(outline);
    const slots: number[] = [];
    for (let link = links[index]; link?.parent; link = link.parent) slots.push(link.slot);
    return [...slots.reverse().flatMap(layout.steps), "value"];
  };
}
