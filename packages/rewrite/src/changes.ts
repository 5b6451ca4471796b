import { nodesIn } from "./answers.js";

/** @internal The result of a splice from `enter`, kept unflattened until the outermost splice around it is done. */
export class Nested {
  readonly items: readonly unknown[];
  readonly outcomes: readonly unknown[];

  constructor(items: readonly unknown[], outcomes: readonly unknown[]) {
    this.items = items;
    this.outcomes = outcomes;
  }
}

/**
 * @internal Replaces each item that has an outcome: `[a, b]` with `[undefined, splice(x, y)]` gives `[a, x, y]`. A hole
 * in a sparse array stays a hole.
 */
export function withOutcomes(items: readonly unknown[], outcomes: readonly unknown[]): unknown[] {
  const result: unknown[] = [];
  for (let at = 0; at < items.length; at++) {
    const outcome = outcomes[at];
    const nodes = nodesIn(outcome);
    if (nodes) for (const node of nodes) result.push(node);
    else if (outcome !== undefined) result.push(outcome);
    else if (items[at] !== undefined || at in items) result.push(items[at]);
    else result.length++;
  }
  return result;
}

/** @internal Flattens nested splices in one pass. Doing each by itself would copy a deep chain at every level. */
export function flattened(outermost: Nested): unknown[] {
  const nodes: unknown[] = [];
  const pending: unknown[] = [outermost];
  while (pending.length) {
    const next = pending.pop();
    if (next instanceof Nested)
      for (const inner of withOutcomes(next.items, next.outcomes).reverse()) pending.push(inner);
    else nodes.push(next);
  }
  return nodes;
}
