import { foldUpAsync, rewrite, rewriteAsync, splice } from "@wend/rewrite";
import { describe, expect, test, vi } from "vitest";
import { chain, depthOf, numbers, tree } from "../trees.fixture.js";

describe("a tree of any depth", () => {
  const deep = chain(100_000);

  test.each(
    Object.entries({
      itself: (node) => ({ ...node }),
      "its children too": (node) => ({ ...node, children: node.children?.map((child) => ({ ...child })) }),
      "in a splice": (node) => splice({ ...node, done: true }),
    }),
  )("can have each node copied in enter: %s", (_, copy) => {
    expect(depthOf(rewrite(tree, deep, { enter: (node) => (node.done ? undefined : copy(node)) }))).toBe(100_000);
  });

  test("can be unwrapped, in enter or in leave, and each node can read the one above", () => {
    const unwrap = (node, { parentNode, key }) =>
      parentNode && key === 0 && node.children ? splice(...node.children) : undefined;
    for (const callbacks of [{ enter: unwrap }, unwrap])
      expect(rewrite(tree, deep, callbacks).children).toEqual([{ id: 0 }]);
    const withLeaves = rewrite(tree, deep, (node) => node.children && { children: [...node.children, {}] });
    expect(rewrite(tree, [withLeaves], { enter: (node) => node.children && splice(...node.children) })).toHaveLength(
      100_000,
    );
  });

  test("can be searched, rewritten and folded, sync or not", async () => {
    expect(depthOf(rewrite(numbers, deep, (n) => n + 1))).toBe(100_000);
    expect(await foldUpAsync(tree, deep, async (_node, [below = 0]) => below + 1)).toBe(100_000);
    expect(rewrite(tree, deep, { enter: (node) => node.children?.[0] }).id).toBe(99_998);
  });
});

test("100,000 callbacks that answer at once take no turn of the event loop", async () => {
  const turned = vi.fn();
  setImmediate(turned);
  const wide = { children: Array.from({ length: 100_000 }, () => ({})) };
  expect(await rewriteAsync(tree, wide, () => {}, { concurrency: 1 })).toBe(wide);
  expect(turned).not.toHaveBeenCalled();
});
