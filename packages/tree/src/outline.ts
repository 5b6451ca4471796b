import type { Path } from "@wend/kernel";
import { popChildren, routesIn } from "@wend/kernel/internal";
import { ABSENT, type Layout } from "./layout.js";

/** @internal Builds a tree from its outline and its values, both in pre-order. */
export function buildTree(layout: Layout, outline: readonly number[], values: readonly unknown[]): unknown {
  const built: unknown[] = [];
  let position = values.length;
  for (let i = outline.length - 1; i >= 0; i--) {
    const size = outline[i] as number;
    built.push(size === ABSENT ? null : layout.build(values[--position], popChildren(built, size)));
  }
  return built[0];
}

/** @internal Gives the path of each value by its index in pre-order. */
export function pathsIn(layout: Layout, outline: readonly number[]): (index: number) => Path {
  const routeTo = routesIn(outline);
  let nodes: number[] | undefined;
  return (index) => {
    nodes ??= [...outline.keys()].filter((node) => outline[node] !== ABSENT);
    return [...routeTo(nodes[index] as number).flatMap(([, slot]) => layout.steps(slot)), "value"];
  };
}
