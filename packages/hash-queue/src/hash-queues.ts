import type { Filterable, Shape } from "@wend/core";
import { shapeOfStructure } from "@wend/kernel/internal";
import type { HashQueue } from "./hash-queue.js";

/** The types of {@link hashQueues}. */
export interface HashQueueShape extends Shape {
  Accepts: Iterable<readonly [unknown, unknown]> & { readonly [Symbol.toStringTag]: "HashQueue" };
  Element: this["Source"] extends HashQueue<infer _, infer V> ? V : never;
  Key: this["Source"] extends HashQueue<infer K, infer _> ? K : never;
  Rebuilt: HashQueue<this["Key"], this["Item"]>;
}

/**
 * The values of a HashQueue, front first, with their keys. Visiting them does not change their order.
 *
 * @example
 * map(hashQueues, HashQueue.from([["a", 1]]), (n, key) => key + n);
 * // => HashQueue.from([["a", "a1"]])
 */
export const hashQueues: Filterable<HashQueueShape> = /* @__PURE__ */ shapeOfStructure("HashQueue");
