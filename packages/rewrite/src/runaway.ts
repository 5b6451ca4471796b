/** @internal A linked list of the nodes that `enter` has replaced on one path from the root, deepest first. */
export interface Answers {
  readonly node: unknown;
  readonly before: Answers | undefined;
  readonly count: number;
  /** How many of them were brought in (see `Runaway`). That means measuring subtrees, so it is worked out on demand. */
  broughtIn?: number;
}

/** @internal */
export const MOST_BROUGHT_IN = 1000;

/** Stands for the height of a node that is being measured. */
const OPEN = -1;

/**
 * @internal Tells a rewrite that would never end from one that only goes down a deep tree.
 *
 * It compares heights, where a leaf has 0 and its parent 1. A node that was already inside the last replaced node is
 * lower than that one, and so is a copy of it. A node that is not lower must be new: `enter`'s answer "brought it in",
 * as when an include is replaced by a file that has another include. Only those count towards the limit.
 */
export class Runaway {
  /** Set if a node turned out to hold itself. */
  hasCycle = false;
  readonly #itemsOf: (node: unknown) => readonly unknown[];
  readonly #heights = new Map<unknown, number>();

  constructor(itemsOf: (node: unknown) => readonly unknown[]) {
    this.#itemsOf = itemsOf;
  }

  isEndless(answers: Answers): boolean {
    return answers.count > MOST_BROUGHT_IN && this.broughtIn(answers) >= MOST_BROUGHT_IN;
  }

  /** How many of a chain of answers were brought in by the answer before. */
  broughtIn(answers: Answers): number {
    const unknown: Answers[] = [];
    for (let at: Answers | undefined = answers; at && at.broughtIn === undefined; at = at.before) unknown.push(at);
    for (const at of unknown.reverse()) {
      const { before } = at;
      const isNew = before && this.#heightOf(at.node) >= this.#heightOf(before.node);
      at.broughtIn = (before?.broughtIn ?? 0) + (isNew ? 1 : 0);
    }
    return answers.broughtIn as number;
  }

  /** Remembers each node's height, and uses an explicit stack so that any depth is safe. */
  #heightOf(root: unknown): number {
    const heights = this.#heights;
    const stack: { node: unknown; items?: readonly unknown[] }[] = [{ node: root }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { node, items } = top;
      if (items)
        heights.set(
          node,
          items.reduce((most: number, item) => Math.max(most, 1 + (heights.get(item) ?? 0)), 0),
        );
      else if (heights.get(node) === OPEN) this.hasCycle = true;
      if (heights.has(node)) {
        stack.pop();
        continue;
      }
      heights.set(node, OPEN);
      top.items = this.#itemsOf(node);
      for (const item of top.items) if (Object(item) === item) stack.push({ node: item });
    }
    return heights.get(root) as number;
  }
}
