import { type Contents, defineTraversable, type Shape, type Traversable, type Visit } from "@wend/core";
import { descend } from "./descend.js";
import type { Layout } from "./layout.js";
import { buildTree, pathsIn } from "./outline.js";

/** Contents in any order. `indexes` gives each element's index in pre-order, and is left out for pre-order itself. */
function contentsOf(layout: Layout, outline: number[], elements: unknown[], indexes?: number[]): Contents {
  const pathOf = pathsIn(layout, outline);
  return {
    elements,
    path: (position) => pathOf(indexes?.[position] ?? position),
    rebuild(values: unknown[]): unknown {
      if (!indexes) return buildTree(layout, outline, values);
      const inPreOrder: unknown[] = new Array(values.length);
      for (let i = 0; i < values.length; i++) inPreOrder[indexes[i] as number] = values[i];
      return buildTree(layout, outline, inPreOrder);
    },
  };
}

/** @internal The shape that visits each node once `turn` of its children are done. */
export function depthFirst<T extends Shape>(layout: Layout, turn: number): Traversable<T> {
  return {
    walk(source: unknown, visit: Visit): void {
      let position = 0;
      descend(layout, source, turn, (value) => visit(value, position++));
    },
    open(source: unknown): Contents {
      const outline: number[] = [];
      const elements: unknown[] = [];
      const indexes: number[] | undefined = turn > 0 ? [] : undefined;
      const keep = (value: unknown, index: number): void => {
        elements.push(value);
        indexes?.push(index);
      };
      descend(layout, source, turn, keep, outline);
      return contentsOf(layout, outline, elements, indexes);
    },
  };
}

/** @internal The shape that visits level by level. It goes depth first underneath, which is how cycles are found. */
export function levelOrder<T extends Shape>(layout: Layout): Traversable<T> {
  return defineTraversable<T>({
    open(source: unknown): Contents {
      const outline: number[] = [];
      const values: unknown[] = [];
      const levels: number[][] = [];
      const keep = (value: unknown, index: number, depth: number): void => {
        values.push(value);
        if (depth === levels.length) levels.push([index]);
        else levels[depth]?.push(index);
      };
      descend(layout, source, 0, keep, outline);
      const indexes = levels.flat();
      const elements = indexes.map((index) => values[index]);
      return contentsOf(layout, outline, elements, indexes);
    },
  });
}
