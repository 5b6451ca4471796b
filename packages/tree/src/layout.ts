import { CycleError, MismatchError, type Path } from "@wend/kernel";
import { Ancestors } from "@wend/kernel/internal";

/** @internal How one kind of tree is laid out, so that every kind shares one walk and one builder. */
export interface Layout {
  /** Completes "Expected ...". */
  readonly expected: string;
  /** Whether `null` is a tree, with no elements. */
  readonly nullable: boolean;
  /** The children of a node, or `undefined` if it is not a node. */
  children(node: object): readonly unknown[] | undefined;
  /** The path from a node to its child in `slot`. */
  steps(slot: number): Path;
  build(value: unknown, children: unknown[]): unknown;
}

/** @internal The child count that stands for a `null` tree in an outline. */
export const ABSENT = -1;

/**
 * @internal Goes through a tree depth first, without recursion. A node is visited once `turn` of its children are
 * done, or all of them if it has fewer, and `visit` gets its index in pre-order. `outline` is filled with each
 * node's child count, in pre-order.
 */
export function descend(
  layout: Layout,
  root: unknown,
  turn: number,
  visit: (value: unknown, index: number, depth: number) => boolean | void,
  outline?: number[],
): void {
  const ancestors = new Ancestors();
  const frames: Frame[] = [];
  const path = (): Path => frames.flatMap((frame) => layout.steps(frame.next - 1));
  let count = 0;
  let node = root;
  for (;;) {
    if (node === null && layout.nullable) outline?.push(ABSENT);
    else {
      const children = typeof node === "object" && node && "value" in node ? layout.children(node) : undefined;
      if (!children) throw new MismatchError(layout.expected, node, path());
      const { value } = node as { value: unknown };
      const size = children.length;
      outline?.push(size);
      if (size === 0) {
        if (visit(value, count++, frames.length)) return;
      } else if (ancestors.enter(node)) {
        frames.push({ value, children, size, next: 0, turn: Math.min(turn, size), index: count++ });
      } else throw new CycleError(path());
    }
    for (;;) {
      const depth = frames.length - 1;
      if (depth < 0) return;
      const frame = frames[depth] as Frame;
      if (frame.next === frame.turn && visit(frame.value, frame.index, depth)) return;
      if (frame.next < frame.size) {
        node = frame.children[frame.next++];
        break;
      }
      frames.pop();
      ancestors.leave();
    }
  }
}

interface Frame {
  readonly value: unknown;
  readonly children: readonly unknown[];
  readonly size: number;
  readonly turn: number;
  readonly index: number;
  next: number;
}
