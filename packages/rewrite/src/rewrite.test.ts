import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import { limiter, mapAsync, retrying } from "@wend/async";
import { anywhere, focus, nodes, where } from "@wend/focus";
import { foldUp, foldUpAsync, rewrite, rewriteAsync, skip, splice } from "@wend/rewrite";
import { trees } from "@wend/tree";
import { describe, expect, test, vi } from "vitest";
import { chain, depthOf, numbers, tree } from "./trees.fixture.js";

const doc = { id: 0, children: [{ id: 1, children: [{ id: 2 }] }, { id: 3 }] };

test("trees are nodes with a value", () => {
  const source = { value: 1, children: [{ value: 2, children: [] }] };
  expect(rewrite(trees, source, (node) => (node.value === 2 ? splice() : undefined))).toEqual({
    value: 1,
    children: [],
  });
  expect(foldUp(trees, source, (node, sums) => sums.reduce((a, b) => a + b, node.value))).toBe(3);
});

test("outside an array, an empty splice removes the property or the entry, and every value is ordinary", () => {
  const source = {
    ["__proto__"]: 1,
    a: 2,
    zero: 0,
    map: new Map([
      ["k", 2],
      ["l", 1],
    ]),
    shared: {},
  };
  const result = rewrite(numbers, source, (n) => [-0, null, splice()][n]);
  expect(Object.entries(result)).toEqual([
    ["__proto__", null],
    ["zero", -0],
    ["map", new Map([["l", null]])],
    ["shared", {}],
  ]);
  expect(result.shared).toBe(source.shared);
});

test("what `enter` gives for a match is searched, and gets to `leave` only if it matches", () => {
  const files = { a: { inner: { ref: "b" } }, b: "text" };
  const leave = vi.fn();
  expect(
    rewrite(
      anywhere((value) => value?.ref),
      [{ ref: "a" }],
      { enter: ({ ref }) => files[ref], leave },
    ),
  ).toEqual([{ inner: "text" }]);
  expect(leave).not.toHaveBeenCalled();
});

test.each([
  ["nodes", tree],
  ["anywhere", anywhere((value) => value?.id > 0)],
])("under %s, an array of children keeps its class", (_, shape) => {
  class Children extends Array {}
  const source = { children: Children.of({ id: 1 }, { id: 2 }) };
  const { children } = rewrite(shape, source, ({ id }) => (id === 1 ? splice() : undefined));
  expect(children).toStrictEqual(Children.of({ id: 2 }));
});

test("a place has the key, the container, the path and the node above", () => {
  const places = [];
  rewrite(tree, doc, {
    enter: (_node, { key, parent, path, parentNode }) => void places.push([key, parent, path, parentNode]),
  });
  expect(places[0]).toEqual([undefined, undefined, [], undefined]);
  expect(places[3]).toEqual([1, doc.children, ["children", 1], doc]);
});

describe.each([
  ["rewrite", async (...given) => rewrite(...given)],
  [
    "rewriteAsync",
    (shape, source, { enter }) => rewriteAsync(shape, source, { enter: async (...given) => enter(...given) }),
  ],
])("%s", (_, run) => {
  test.each(
    Object.entries({
      wrapping: (node) => (node.id === 1 ? { children: [node] } : undefined),
      "wrapping a copy, twice": (node) => (node.id === 1 ? { children: [{ children: [{ ...node }] }] } : { ...node }),
      "splicing in a copy": (node) => (node.id === 1 ? splice({ ...node }) : undefined),
    }),
  )("stops %s in enter, and names leave", async (_, enter) => {
    await expect(run(tree, doc, { enter })).rejects.toThrow("so wrap nodes in leave");
  });

  test("lets 999 answers in a row bring in the next", async () => {
    const enter = ({ n }) => (n ? { children: [{ n: n - 1 }] } : undefined);
    expect(depthOf(await run(tree, { n: 1000 }, { enter }))).toBe(1001);
    await expect(run(tree, { n: 1001 }, { enter })).rejects.toThrow("leave");
  });

  test.each([1, 3, 100])("names a cycle of %i nodes", async (length) => {
    const root = chain(length);
    let last = root;
    while (last.children) [last] = last.children;
    last.children = [root];
    const path = new Array(length).fill(["children", 0]).flat();
    await expect(run(tree, root, { enter() {} })).rejects.toMatchObject({ name: "CycleError", path });
    await expect(run(tree, root, { enter: (node) => ({ ...node }) })).rejects.toMatchObject({ name: "CycleError" });
    await expect(run(numbers, root, { enter() {} })).rejects.toThrow("skip");
  });
});

class Stored {
  get children() {
    return doc.children;
  }
}
const dropLeaves = (node) => (node.children ? undefined : splice());

test("a hole in an array stays a hole, and an undefined stays an element", () => {
  const sparse = Object.assign([undefined], { 2: 1, 3: "a" });
  expect(rewrite(numbers, sparse, (n) => -n)).toStrictEqual(Object.assign([undefined], { 2: -1, 3: "a" }));
});

test("a node with null for its children is a leaf, and so is one that only inherits the key", () => {
  expect(foldUp(tree, { children: null }, (_node, results) => results)).toEqual([]);
  expect(foldUp(nodes("constructor"), { constructor: [{}] }, (_node, results) => results)).toEqual([[]]);
});

test("a node with a `then` of its own is data, unless it has a `catch` too", () => {
  // biome-ignore lint/suspicious/noThenProperty: the key is what is tested.
  const rule = { then: String };
  expect(foldUp(tree, rule, () => "folded")).toBe("folded");
});

test("what a search skips is neither matched nor entered", () => {
  const outsideNotes = anywhere((value) => typeof value === "number", { skip: ["note"] });
  const source = { note: 1, list: [2, { note: [3] }] };
  expect(rewrite(outsideNotes, source, (n) => -n)).toEqual({ note: 1, list: [-2, { note: [3] }] });
});

test("a node that enter splices in has the place of the one that it replaces", () => {
  const places = [];
  const enter = (node, place) => {
    if (node.id === 3) return splice({ id: 4 });
    if (node.id === 4) places.push([place.key, place.parent, place.parentNode, place.path]);
  };
  rewrite(tree, doc, { enter });
  expect(places).toEqual([[1, doc.children, doc, ["children", 1]]]);
});

test("under anywhere, a place's parent is the object or the Map that holds the node", () => {
  const source = { a: 1, b: new Map([["c", 2]]) };
  const parents = [];
  rewrite(numbers, source, (_n, { parent }) => void parents.push(parent));
  expect(parents).toEqual([source, source.b]);
});

test.each([
  [() => rewrite(tree, doc, (node) => [].push(node)), "at children[0].children[0], got 1: return nothing"],
  [() => rewrite(trees, doc, () => false), "got false"],
  [() => rewrite(tree, doc, (node) => node.children), "write splice(...nodes)"],
  [() => rewrite(tree, doc, () => skip), "skip is an answer of enter"],
  [() => rewrite(tree, doc, () => splice(undefined)), "nodes in a splice"],
  [() => rewrite(tree, doc, () => splice()), "one node for the root, got 0"],
  [() => rewrite(tree, doc, { enter: (node) => splice(node, node) }), "one node for the root, got 2"],
  [() => rewrite(numbers, { a: 1 }, (n) => splice(n, n)), "outside an array at a, got 2"],
  [() => rewrite(tree, doc, () => Promise.reject("no")), "use rewriteAsync"],
  [() => foldUp(tree, doc, async () => 1), "use foldUpAsync"],
  [() => rewrite(tree, doc, String, { concurrency: 1 }), "rewriteAsync takes options"],
  [() => rewrite(tree, doc, { exit() {} }), 'got "exit"'],
  [() => rewrite(tree, doc, {}), "Expected a callback"],
  [() => rewrite(arrays, [], String), "nodes(key), anywhere(...) or trees"],
  [() => rewrite(focus(tree, where({ id: 1 })), doc, String), "pass its first step alone"],
  [() => rewrite(tree, Promise.resolve(doc), String), "await it first"],
  [() => rewrite(tree, { children: [null] }, String), "an object at children[0], got null"],
  [() => rewrite(tree, { children: [{ children: 1 }] }, String), "children at children[0].children, got 1"],
  [() => foldUp(numbers, [1], String), "match the root too"],
  [() => rewrite(tree, doc, { enter: true }), "Expected a function at enter, got true"],
  [() => rewrite(tree, doc, "leave"), "pass one function, or { enter, leave }"],
  [() => foldUp(tree, doc), "the order is nodes, source, callback"],
  [() => rewrite(tree, 5, String), "Expected an object, got 5"],
  [() => rewrite(anywhere({ id: 1 }), Promise.resolve(doc), String), "Expected a tree, got Promise: await it first"],
  [() => rewrite(tree, [new Stored()], dropLeaves), "at [0], got Stored: its children is a getter"],
])("a mistake is named (%#)", (run, message) => {
  expect(run).toThrow(message);
});

describe("as async work", () => {
  test("no level waits for another, and a parent holds no slot", async () => {
    const order = [];
    const leave = async ({ id }) => {
      for (let i = id === 3 ? 5 : 0; i >= 0; i--) await tick();
      order.push(id);
    };
    await rewriteAsync(tree, doc, leave, { limiter: limiter(2) });
    expect(order).toEqual([2, 1, 3, 0]);
  });

  test("callbacks that answer at once take no turn of the event loop, and are counted as progress", async () => {
    const turned = vi.fn();
    setImmediate(turned);
    const wide = { children: Array.from({ length: 1000 }, () => ({})) };
    const last = {};
    const onProgress = (progress) => Object.assign(last, progress);
    expect(await rewriteAsync(tree, wide, () => {}, { concurrency: 1, onProgress })).toBe(wide);
    expect([turned.mock.calls, last]).toEqual([[], { completed: 1001, total: undefined }]);
  });

  test("a failure aborts the running callbacks, and nothing more is called", async () => {
    const seen = new Map();
    const leave = ({ id }, _place, { signal }) => {
      seen.set(id, signal);
      return id === 3 ? Promise.reject("no") : tick();
    };
    await expect(rewriteAsync(tree, doc, leave, { drain: true })).rejects.toBe("no");
    expect([[...seen.keys()], seen.get(2).reason]).toEqual([[2, 3], "no"]);
  });

  test("an abort stops callbacks that answer at once, and a mistake rejects", async () => {
    const controller = new AbortController();
    const leave = vi.fn(() => controller.abort("enough"));
    await expect(rewriteAsync(tree, doc, leave, { signal: controller.signal })).rejects.toBe("enough");
    expect(leave).toHaveBeenCalledTimes(1);
    await expect(foldUpAsync(tree, doc, String, { concurency: 1 })).rejects.toThrow("use concurrency");
    await expect(rewriteAsync(arrays, doc, String)).rejects.toThrow("nodes(key)");
  });

  test("an onProgress that rejects fails the work, after a callback that answered at once too", async () => {
    const onProgress = ({ completed }) => (completed === 1 ? Promise.reject("full") : undefined);
    await expect(rewriteAsync(tree, doc, () => {}, { onProgress })).rejects.toBe("full");
  });

  test.each(["costOf", "keyOf"])(
    "%s gets each node as its callback does, and a bad answer has its path",
    async (name) => {
      const limits = name === "costOf" ? { rate: { cost: 1e9, per: 1 } } : { perKey: { concurrency: 1 } };
      const measure = vi.fn(() => 1);
      const leave = vi.fn((node) => ({ ...node, isLeft: true }));
      await rewriteAsync(tree, doc, leave, { limiter: limiter(1, limits), [name]: measure });
      expect(new Set(measure.mock.calls.map(([node]) => node))).toEqual(
        new Set(leave.mock.calls.map(([node]) => node)),
      );

      const refused = rewriteAsync(tree, doc, leave, { limiter: limiter(1, limits), [name]: () => undefined });
      await expect(refused).rejects.toThrow("at children[0].children[0]");
    },
  );

  test("with no costOf, callbacks that answer at once are charged to a rate together", async () => {
    const api = limiter(1, { rate: { calls: 1, per: 60_000 } });
    expect(await rewriteAsync(tree, doc, () => {}, { limiter: api, signal: AbortSignal.timeout(900) })).toBe(doc);
  });

  test("it takes keys, retries and nested work under one limiter", async () => {
    const api = limiter(1, { perKey: { concurrency: 1 } });
    const keyOf = vi.fn((node) => node.id % 2);
    const flaky = vi.fn(async ({ id }, sums, _place, context) => {
      const [own] = await mapAsync([id], Number, { ...context, keyOf: () => "inner" });
      return sums.reduce((a, b) => a + b, own);
    });
    flaky.mockRejectedValueOnce("busy");
    expect(await foldUpAsync(tree, doc, retrying(flaky, { delay: 0 }), { limiter: api, keyOf })).toBe(6);
    expect([keyOf.mock.calls.length, api.running]).toEqual([4, 0]);
  });
});
