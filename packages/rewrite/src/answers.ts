/** Nodes to put in the place of one. Make it with {@link splice}. */
export interface Splice<N> {
  /** It is no part of the API. */
  readonly "~nodes": readonly N[];
}

/** The type of {@link skip}. A `unique symbol` would be widened to `symbol` when an async function returns it. */
export type Skip = symbol & { readonly "~skip": true };

/** A symbol, so that no data is taken for a Splice. It is the same in every copy of Wend. */
const SPLICE: symbol = /* @__PURE__ */ Symbol.for("wend.splice");

/**
 * The answer of `enter` that keeps a node, and calls nothing more for it or its children.
 *
 * @example
 * const tree = { n: 1, children: [{ n: 2 }] };
 * const same = rewrite(nodes("children"), tree, {
 *   enter: () => skip,
 *   leave: (node) => ({ ...node, n: 0 }),
 * });
 * same === tree; // => true
 */
export const skip: Skip = /* @__PURE__ */ Symbol.for("wend.skip") as Skip;

/**
 * The answer that puts any number of nodes in the place of one. With none it removes the node, or outside an array its
 * property.
 *
 * @example
 * const isNumber = (value: unknown) => typeof value === "number";
 * rewrite(anywhere<number>(isNumber), [1, 2], (n) =>
 *   n === 1 ? splice() : splice(n, n),
 * ); // => [2, 2]
 */
export function splice<N = never>(...nodes: N[]): Splice<N> {
  return spliceOf(nodes);
}

/** @internal {@link splice} for more nodes than a call can take. */
export function spliceOf<N>(nodes: readonly N[]): Splice<N> {
  return { "~nodes": nodes, [SPLICE]: true };
}

/** @internal The nodes of a Splice, or `undefined` for any other answer. */
export function nodesIn(answer: unknown): readonly unknown[] | undefined {
  return typeof answer === "object" && answer !== null && SPLICE in answer
    ? (answer as Splice<unknown>)["~nodes"]
    : undefined;
}
