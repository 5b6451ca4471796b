import { nodesIn } from "./answers.js";

/** @internal The items with their outcomes in their places, where a Splice gives any number. */
export function withOutcomes(items: readonly unknown[], outcomes: readonly unknown[]): unknown[] {
  const result: unknown[] = [];
  for (let at = 0; at < items.length; at++) {
    const outcome = outcomes[at];
    const nodes = nodesIn(outcome);
    if (nodes) for (const node of nodes) result.push(node);
    else result.push(outcome === undefined ? items[at] : outcome);
  }
  return result;
}

/** @internal An array of the same class as `original`. */
export function likeArray(original: readonly unknown[], elements: unknown[]): unknown[] {
  const prototype: object | null = Object.getPrototypeOf(original);
  return prototype === Array.prototype ? elements : Object.setPrototypeOf(elements, prototype);
}
