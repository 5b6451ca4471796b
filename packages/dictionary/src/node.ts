import type { Ordering } from "@wend/kernel";
import { compareWith } from "@wend/kernel/internal";

/**
 * @internal A node of a B+ tree, which is never changed once it is made. A leaf has height 0, and its items are the
 * values. A branch's items are nodes, and its keys are their greatest keys. Wide nodes make lookups and iteration
 * touch far less memory than a binary tree does.
 */
export interface Node {
  readonly height: number;
  /** How many entries are below. */
  readonly size: number;
  readonly keys: readonly unknown[];
  readonly items: readonly unknown[];
}

/** @internal */
export type Compare = Ordering<unknown>;

/** @internal The most items in a node. */
export const MOST = 32;

/** @internal The fewest items in a node other than the root. */
export const FEWEST = 12;

/** @internal */
export function node(height: number, keys: readonly unknown[], items: readonly unknown[], size?: number): Node {
  return {
    height,
    size: size ?? (height ? (items as Node[]).reduce((sum, child) => sum + child.size, 0) : keys.length),
    keys,
    items,
  };
}

/** @internal */
export function childOf(parent: Node, index: number): Node {
  return parent.items[index] as Node;
}

/** @internal */
export function greatestKey({ keys }: Node): unknown {
  return keys[keys.length - 1];
}

/** @internal The index of `key`, or if it is not there, the complement (`~`) of the index where it would go. */
export function search(keys: readonly unknown[], key: unknown, compare: Compare): number {
  let low = 0;
  for (let high = keys.length; low < high; ) {
    const middle = (low + high) >>> 1;
    const order = compareWith(compare, keys[middle], key);
    if (order < 0) low = middle + 1;
    else if (order > 0) high = middle;
    else return middle;
  }
  return ~low;
}

/** @internal Builds a tree from ascending keys, in linear time and with no comparison. */
export function buildTree(keys: readonly unknown[], items: readonly unknown[], height = 0): Node {
  if (keys.length <= MOST) return node(height, keys.slice(), items.slice());
  const count = Math.ceil(keys.length / MOST);
  const edge = (i: number): number => Math.floor((i * keys.length) / count);
  const nodes = Array.from({ length: count }, (_, i) =>
    node(height, keys.slice(edge(i), edge(i + 1)), items.slice(edge(i), edge(i + 1))),
  );
  return buildTree(nodes.map(greatestKey), nodes, height + 1);
}

/** @internal Visits the entries in order, and gives `true` if `visit` stopped it. */
export function walkTree(
  { height, keys, items }: Node,
  visit: (value: unknown, key: unknown) => boolean | void,
): boolean {
  for (let i = 0; i < items.length; i++)
    if (height ? walkTree(items[i] as Node, visit) : visit(items[i], keys[i])) return true;
  return false;
}

/** @internal The keys and the values, in order. */
export function listTree(root: Node): { keys: unknown[]; values: unknown[] } {
  const keys: unknown[] = new Array(root.size);
  const values: unknown[] = new Array(root.size);
  let position = 0;
  walkTree(root, (value, key) => {
    keys[position] = key;
    values[position++] = value;
  });
  return { keys, values };
}

/** @internal Checks the tree's shape, sizes and order. */
export function checkTree(root: Node, compare: Compare, ensure: (holds: boolean, rule: string) => void): void {
  const check = (part: Node, fewest: number): void => {
    const { height, size, keys, items } = part;
    ensure(
      keys.length === items.length && keys.length >= fewest && keys.length <= MOST,
      "nodes that are neither too full nor too empty",
    );
    ensure(size === node(height, keys, items).size, "each size to count the entries below");
    for (let i = 0; height && i < items.length; i++) {
      const child = childOf(part, i);
      ensure(
        child.height === height - 1 && Object.is(keys[i], greatestKey(child)),
        "branches that describe their children",
      );
      check(child, FEWEST);
    }
  };
  check(root, root.height ? 2 : 0);
  ensure(firstUnordered(listTree(root).keys, compare) < 0, "ascending keys");
}

/** @internal The position of the first key that is not above the one before it, or -1. */
export function firstUnordered(keys: readonly unknown[], compare: Compare): number {
  return keys.findIndex((key, i) => i > 0 && compareWith(compare, keys[i - 1], key) >= 0);
}
