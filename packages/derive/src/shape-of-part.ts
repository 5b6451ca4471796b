import type { Contents, Traversable, Visit } from "@wend/core";
import type { Path } from "@wend/kernel";
import { popChildren, routesIn } from "@wend/kernel/internal";
import { descend } from "./descend.js";
import type { Branch, Part } from "./part.js";

/** The key of the element in a slot. The root has no branch. */
type KeyOf = (branch: Branch | undefined, slot: number) => unknown;

function open(root: Part, source: unknown, keyOf: KeyOf | undefined): Contents {
  /** In pre-order: each branch, and `undefined` for each element. */
  const nodes: (Branch | undefined)[] = [];
  const outline: number[] = [];
  const elements: unknown[] = [];
  const keys: unknown[] | undefined = keyOf && [];
  const note = (branch?: Branch): void => {
    nodes.push(branch);
    outline.push(branch ? branch.children.length : 0);
  };
  const keep = (element: unknown, parent: Branch | undefined, slot: number): void => {
    note();
    elements.push(element);
    keys?.push(keyOf?.(parent, slot));
  };
  descend(root, source, keep, note);
  const routeTo = routesIn(outline);
  let places: number[] | undefined;
  return {
    elements,
    keys,
    path(position: number): Path {
      places ??= [...nodes.keys()].filter((node) => !nodes[node]);
      return routeTo(places[position] as number).flatMap(([node, slot]) => (nodes[node] as Branch).pathTo(slot));
    },
    rebuild(values: unknown[]): unknown {
      const built: unknown[] = [];
      for (let i = nodes.length - 1, position = values.length; i >= 0; i--) {
        const branch = nodes[i];
        built.push(branch ? branch.build(popChildren(built, outline[i] as number)) : values[--position]);
      }
      return built[0];
    },
  };
}

/** @internal The Traversable of a part. Without `keyOf`, keys are positions. */
export function shapeOfPart(root: Part, keyOf?: KeyOf): Traversable {
  return {
    open: (source) => open(root, source, keyOf),
    walk(source: unknown, visit: Visit): void {
      let position = 0;
      descend(root, source, (element, parent, slot) => visit(element, keyOf ? keyOf(parent, slot) : position++));
    },
  };
}
