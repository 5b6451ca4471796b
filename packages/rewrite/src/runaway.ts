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

/** A probe begins when this many callbacks are waited for, in answers that bring in nodes this many times in a row. */
const FIRST_CROWD = 512;
const LEAST_BROUGHT_IN = 3;

/** The first probe ends after this many callbacks that lead no deeper. */
const FIRST_PATIENCE = 16;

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
  #latest: Answers | undefined;
  #crowd = FIRST_CROWD;
  #patience = FIRST_PATIENCE;
  /** During a probe: the longest chain of answers so far, and how many more callbacks may fail to lengthen it. */
  #probe: { deepest: number; left: number } | undefined;

  constructor(itemsOf: (node: unknown) => readonly unknown[]) {
    this.#itemsOf = itemsOf;
  }

  isEndless(answers: Answers): boolean {
    this.#latest = answers;
    return answers.count > MOST_BROUGHT_IN && this.#broughtIn(answers) >= MOST_BROUGHT_IN;
  }

  /**
   * With no limit on concurrency the work goes level by level, so a file that includes itself twice would fill the memory
   * long before any way down is too long. So when a crowd of callbacks is waited for, the work goes on one at a time,
   * and so depth first, for as long as that leads deeper. Each later probe needs a larger crowd, and is more patient.
   */
  isProbing(waiting: number): boolean {
    const latest = this.#latest as Answers;
    if (!this.#probe && waiting >= this.#crowd && this.#broughtIn(latest) >= LEAST_BROUGHT_IN)
      this.#probe = { deepest: 0, left: 0 };
    const probe = this.#probe;
    if (!probe || waiting) return probe !== undefined;
    if (latest.count > probe.deepest) this.#probe = { deepest: latest.count, left: this.#patience };
    else if (!probe.left--) this.#endProbe();
    return this.#probe !== undefined;
  }

  #endProbe(): void {
    this.#probe = undefined;
    this.#crowd *= 4;
    this.#patience *= 2;
  }

  #broughtIn(answers: Answers): number {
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
