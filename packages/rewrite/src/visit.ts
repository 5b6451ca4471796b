import type { Path } from "@wend/kernel";
import type { Answers } from "./runaway.js";

/** @internal */
export const NO_ITEMS: readonly unknown[] = [];

/** @internal A walk's state at one node, or at a container that lies between nodes. */
export class Visit {
  /** What was in its place when the walk came to it. */
  declare readonly original: unknown;
  /** That value, or what `enter` put in its place; and that with the changes inside it, once those are known. */
  declare value: unknown;
  declare rebuilt: unknown;
  declare readonly up: Visit | undefined;
  /** Its position among the items of `up`. */
  declare readonly at: number;
  /** The Visit whose place it has: itself, or the node that it was spliced in for. */
  declare readonly holder: Visit;
  /** The nearest node above it. */
  declare readonly above: Visit | undefined;
  declare isNode: boolean;
  /** A "splice" goes through the nodes that `enter` gave in place of this one. */
  declare phase: "enter" | "open" | "inside" | "splice" | "leave";

  /** What is inside it, and the key of each, unless that is its position. */
  declare items: readonly unknown[];
  declare keys: readonly unknown[] | undefined;
  /** How many items there were when they were first read. They may be the source's own array. */
  declare count: number;
  /** The position of the next item to visit, and how many of those before it are not done. */
  declare next: number;
  declare unfinished: number;
  /** The outcomes of its items, by position. It has holes where there is nothing to say. */
  declare outcomes: unknown[] | undefined;

  /** The answers of `enter` that have led here. */
  declare answers: Answers | undefined;
  /** How many Visits are above it, and the one among them whose depth is the last power of two. */
  declare readonly depth: number;
  declare readonly landmark: Visit | undefined;

  constructor(value: unknown, up: Visit | undefined, at: number, isNode: boolean, phase: Visit["phase"]) {
    const depth = up ? up.depth + 1 : 0;
    this.original = value;
    this.value = value;
    this.rebuilt = undefined;
    this.up = up;
    this.at = at;
    this.holder = up?.phase === "splice" ? up.holder : this;
    this.above = up?.isNode ? up : up?.above;
    this.isNode = isNode;
    this.phase = phase;
    this.items = NO_ITEMS;
    this.keys = undefined;
    this.count = 0;
    this.next = 0;
    this.unfinished = 0;
    this.outcomes = undefined;
    this.answers = up?.answers;
    this.depth = depth;
    this.landmark = depth & (depth - 1) ? up?.landmark : up;
  }
}

/** @internal The key of the item at a position. */
export function keyIn({ keys }: Visit, at: number): unknown {
  return keys ? keys[at] : at;
}

/** @internal */
export function keyOf(visit: Visit): unknown {
  const { up, at } = visit.holder;
  return up && keyIn(up, at);
}

/** @internal The way from the root. `childrenKey` is the property that holds each node's items, if there is one. */
export function pathOf(visit: Visit, childrenKey: PropertyKey | undefined): Path {
  const keys: unknown[] = [];
  for (let at = visit.holder; at.up; at = at.up.holder) {
    keys.push(keyIn(at.up, at.at));
    if (childrenKey !== undefined && at.up.isNode) keys.push(childrenKey);
  }
  return keys.reverse();
}
