import { nodesIn } from "./answers.js";

/** @internal The outcome of nodes that `enter` has spliced in, inside another such splice. It has yet to be flattened. */
export class Nested {
  readonly items: readonly unknown[];
  readonly outcomes: readonly unknown[];

  constructor(items: readonly unknown[], outcomes: readonly unknown[]) {
    this.items = items;
    this.outcomes = outcomes;
  }
}

/** @internal The items with their outcomes in their places, where a Splice gives any number. A hole stays one. */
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

/** @internal The nodes that a splice comes to. Flattening each splice by itself would copy a deep chain at every level. */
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
