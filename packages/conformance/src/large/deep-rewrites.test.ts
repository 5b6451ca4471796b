import { anywhere, nodes } from "@wend/focus";
import { foldUp, foldUpAsync, rewrite, rewriteAsync } from "@wend/rewrite";
import { describe, expect, test } from "vitest";

const DEPTH = 1_000_000;

function chain() {
  let node = { value: 1, children: [] };
  for (let depth = 1; depth < DEPTH; depth++) node = { value: 1, children: [node] };
  return node;
}

function totalOf(root) {
  let total = 0;
  for (let node = root; node; node = node.children[0]) total += node.value;
  return total;
}

const doubled = (node) => ({ ...node, value: node.value * 2 });
const added = (node, [below = 0]) => node.value + below;

describe.each([
  ["nodes", nodes("children")],
  ["anywhere", anywhere((value) => value?.value > 0)],
])("under %s, a tree a million deep overflows nothing in", (_, shape) => {
  test("rewrite", () => {
    const source = chain();
    expect(totalOf(rewrite(shape, source, { enter: doubled, leave: doubled }))).toBe(4 * DEPTH);
    expect(totalOf(source)).toBe(DEPTH);
  });

  test("rewriteAsync", async () => {
    const callbacks = { enter: doubled, leave: async (node) => doubled(node) };
    expect(totalOf(await rewriteAsync(shape, chain(), callbacks, { concurrency: 1 }))).toBe(4 * DEPTH);
  });

  test("foldUp", () => {
    expect(foldUp(shape, chain(), added)).toBe(DEPTH);
  });

  test("foldUpAsync", async () => {
    expect(await foldUpAsync(shape, chain(), async (node, results) => added(node, results))).toBe(DEPTH);
  });
});
