import type { Stepped } from "@wend/focus/internal";
import { MismatchError } from "@wend/kernel";
import { childrenLayout } from "./children-layout.js";
import { searchLayout } from "./search-layout.js";
import type { Layout } from "./walk.js";

/** @internal The Layout that a first argument stands for. */
export function layoutOf(shape: unknown): Layout {
  const { "~steps": [step, ...later] = [], "~childrenKey": ofTrees } = Object(shape) as Partial<Stepped> & {
    readonly "~childrenKey"?: PropertyKey;
  };
  const childrenKey = ofTrees ?? step?.childrenKey;
  if (!later.length && childrenKey !== undefined) return childrenLayout(childrenKey);
  if (!later.length && step?.query) return searchLayout(step.query);
  const fix = later.length
    ? "pass its first step alone, and test each node in the callback"
    : "the order is nodes, source, callback";
  throw new MismatchError("nodes(key), anywhere(...) or trees", shape, [], fix);
}
