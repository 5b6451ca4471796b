import type { Path } from "@wend/kernel";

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
