import { setImmediate as tick } from "node:timers/promises";
import { crawl } from "@wend/async";
import { toArray } from "@wend/core";
import { trees, unfold } from "@wend/tree";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { gated } from "../../../tooling/src/gates.fixture.js";
import { seeded } from "../../../tooling/src/seeded.fixture.js";

test("no level waits for the one above, and children keep their order", async () => {
  const { calls, f } = gated();
  const onProgress = vi.fn();
  const pending = crawl("root", f, { onProgress });
  for (const [i, children] of [
    [0, ["slow", "fast"]],
    [2, ["deep"]],
    [3, []],
    [1, []],
  ]) {
    calls[i].resolve({ value: `${calls[i].item} ${calls[i].key}`, children });
    await tick();
  }
  expect(toArray(trees, await pending)).toEqual(["root 0", "slow 1", "fast 1", "deep 2"]);
  expect(onProgress.mock.calls.map(([{ completed, total }]) => `${completed}/${total}`)).toEqual([
    "1/3",
    "2/4",
    "3/4",
    "4/4",
  ]);
});

test.each([true, (seed) => seed % 3])("dedupe ends a graph with cycles, the root included", async (dedupe) => {
  const tree = await crawl(0, (n) => ({ value: n, children: [(n + 1) % 3, (n + 1) % 3, 0] }), { dedupe });
  expect(toArray(trees, tree)).toEqual([0, 1, 2]);
});

test("mistakes are named", async () => {
  await expect(crawl(0, (n) => (n < 2 ? { value: n, children: [1, 2].slice(n * 2) } : [n]))).rejects.toThrow(
    "as `children` at children[1], got Array",
  );
  await expect(crawl(0)).rejects.toThrow("the order is root, callback, options");
  await expect(crawl(0, String, { dedupe: "id" })).rejects.toThrow("at dedupe");
});

test("in any order of finishing it gives what unfold does, under its limit, and starts nothing after a failure", async () => {
  const agrees = async (scheduler, concurrency, size, bad) => {
    const grow = (n) => ({ value: n, children: [3 * n + 1, 3 * n + 2, 3 * n + 3].filter((child) => child < size) });
    let running = 0;
    const expand = async (n, _depth, { signal }) => {
      expect([++running <= concurrency, signal.aborted]).toEqual([true, false]);
      await scheduler.schedule(Promise.resolve());
      running--;
      if (n === bad) throw "bad";
      return grow(n);
    };
    const outcome = await scheduler.waitFor(crawl(0, expand, { concurrency, drain: true }).catch((reason) => reason));
    expect([outcome, running]).toEqual([bad < size ? "bad" : unfold(0, grow), 0]);
  };
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.integer({ min: 1, max: 4 }),
      fc.integer({ min: 1, max: 20 }),
      fc.nat(40),
      agrees,
    ),
    seeded(),
  );
});

test("maxDepth gives the tree of a breadth-first search, on any graph and in any order of finishing", async () => {
  const agrees = async (scheduler, links, maxDepth, concurrency) => {
    const expected = { value: 0, children: [] };
    const queue = [[expected, 0]];
    for (const [node, depth] of queue) {
      for (const value of depth < maxDepth ? links[node.value] : []) {
        if (queue.some(([known]) => known.value === value)) continue;
        node.children.push({ value, children: [] });
        queue.push([node.children.at(-1), depth + 1]);
      }
    }
    const expand = vi.fn((n) => scheduler.schedule(Promise.resolve({ value: n, children: links[n] })));
    expect(await scheduler.waitFor(crawl(0, expand, { dedupe: true, maxDepth, concurrency }))).toEqual(expected);
    expect(expand).toHaveBeenCalledTimes(queue.length);
  };
  const graph = fc.array(fc.array(fc.nat(11), { minLength: 1, maxLength: 3 }), { minLength: 12, maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), graph, fc.nat(5), fc.constantFrom(2, 4, Infinity), agrees),
    seeded(1000),
  );
});

test("a page that a long fast route found is followed further once a short slow one reaches it", async () => {
  const links = { root: ["slow", "a"], a: ["b"], b: ["x"], slow: ["x"], x: ["y"], y: ["too far"] };
  const expand = async (name) => {
    if (name === "slow") await tick();
    return { value: name, children: links[name] };
  };
  const tree = await crawl("root", expand, { dedupe: true, maxDepth: 3 });
  expect(toArray(trees, tree)).toEqual(["root", "slow", "x", "y", "a", "b"]);
});

test("maxDepth ends an endless tree with no dedupe, and a bad one is named", async () => {
  const double = (n) => ({ value: n, children: [n, n] });
  expect(toArray(trees, await crawl(1, double, { maxDepth: 2 }))).toHaveLength(7);
  expect(await crawl(1, double, { maxDepth: 0 })).toEqual({ value: 1, children: [] });
  await expect(crawl(1, double, { maxDepth: -1 })).rejects.toThrow("at maxDepth");
  await expect(crawl(1, double, { maxdepth: 1 })).rejects.toThrow("use maxDepth");
});
