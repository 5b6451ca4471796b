import { crawl } from "@wend/async";
import { toArray } from "@wend/core";
import { trees } from "@wend/tree";
import { expect, test } from "vitest";

test("a tree deeper than the stack, or wider than a call's arguments, is grown", async () => {
  const deep = await crawl(50_000, (n) => ({ value: n, children: n ? [n - 1] : [] }));
  const wide = await crawl(1, (n) => ({ value: n, children: new Array(n * 200_000).fill(0) }), { concurrency: 4 });
  expect([toArray(trees, deep).length, wide.children.length]).toEqual([50_001, 200_000]);
});
