import type { Path } from "@wend/kernel";
import type { Answers } from "./runaway.js";

/** @internal */
export const NO_ITEMS: readonly unknown[] = [];

/** @internal A walk's state at one node, or at a container that is only passed through, such as an array of nodes. */
export class Visit {
  /** What was in its place when the walk came to it. */
  declare readonly original: unknown;
  /** `value` is the original, or `enter`'s replacement for it. `rebuilt` is `value` with its rewritten children. */
  declare value: unknown;
  declare rebuilt: unknown;
  declare readonly up: Visit | undefined;
  /** Its position among the items of `up`. */
  declare readonly at: number;
  /** The Visit that gives it its key and path: itself, or for a spliced-in node, the node that it replaced. */
  declare readonly holder: Visit;
  /** The nearest node above it. */
  declare readonly above: Visit | undefined;
  declare isNode: boolean;
  /** A "splice" goes through the nodes that `enter` gave in place of this one. */
  declare phase: "enter" | "open" | "inside" | "splice" | "leave";

  /** What is inside it, and the key of each, unless that is its position. */
  declare items: readonly unknown[];
  declare keys: readonly unknown[] | undefined;
  /** How many items there were at first. `items` may be the source's own array, so this shows if that has changed. */
  declare count: number;
  /** The position of the next item to visit, and how many of those before it are not done. */
  declare next: number;
  declare unfinished: number;
  /** What each item has become, by position. An item with no outcome, such as an unchanged node, leaves a hole. */
  declare outcomes: unknown[] | undefined;

  /** The answers of `enter` that have led here. */
  declare answers: Answers | undefined;
  /**
   * How many Visits are above it, and one of them to compare with, which finds a long cycle cheaply. The landmark moves
   * down each time the depth doubles: at depths 8 to 15 it is the ancestor at depth 7.
   */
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
