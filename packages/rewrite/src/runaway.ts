/** @internal The nodes on one way down that `enter` has answered for, last first. */
export interface Answers {
  readonly node: unknown;
  readonly before: Answers | undefined;
  readonly count: number;
  /** How many of them were brought in by the answer before. It is worked out only when there is cause. */
  broughtIn?: number;
}

/** @internal */
export const MOST_BROUGHT_IN = 1000;

/** Stands for the height of a node that is being measured. */
const OPEN = -1;

/**
 * @internal Tells a rewrite that would never end from one that goes down a deep tree. A node that was inside the last
 * one to be replaced is lower than that one was, and so is a copy of it. One that is not lower was brought in.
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

  /** Each node is measured once, from a stack of its own. */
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
