import { setImmediate as tick } from "node:timers/promises";
import { toArray } from "@wend/core";
import { anywhere, focus, ifPresent, nodes } from "@wend/focus";
import { foldUp, rewrite, rewriteAsync, splice } from "@wend/rewrite";
import { trees } from "@wend/tree";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { numbers, tree } from "./trees.fixture.js";

describe("a list of roots", () => {
  test("may be empty, and its roots have an index for a key and no node above", () => {
    const empty = [];
    expect([rewrite(tree, empty, vi.fn()) === empty, foldUp(tree, empty, vi.fn())]).toEqual([true, []]);
    const list = [{ children: [{}] }];
    const places = [];
    rewrite(tree, list, (_, { key, parent, path, parentNode }) => void places.push([key, parent, path, parentNode]));
    expect(places).toEqual([
      [0, list[0].children, [0, "children", 0], list[0]],
      [0, list, [0], undefined],
    ]);
  });

  test("is one under trees too", () => {
    const list = [1, 2].map((value) => ({ value, children: [] }));
    expect(rewrite(trees, list, (node) => (node.value === 1 ? splice() : splice(node, node)))).toEqual([
      list[1],
      list[1],
    ]);
    expect(foldUp(trees, list, ({ value }) => value)).toEqual([1, 2]);
  });

  test("is not an array that has the key, nor a leaf of a tree of tuples", () => {
    const name = (node, children) => `${node[0]}(${children})`;
    expect([["a", [["b"]]], ["leaf"], [["a", [["b"]]]]].map((source) => foldUp(nodes(1), source, name))).toEqual([
      "a(b())",
      "leaf()",
      ["a(b())"],
    ]);
    expect(foldUp(tree, Object.assign([{}], { children: [] }), () => "one")).toBe("one");
    expect(toArray(nodes(1), [null])).toEqual([[null]]);
  });

  test("must hold nodes", () => {
    expect(() => rewrite(tree, [{}, null], vi.fn())).toThrow("an object at [1], got null");
    expect(() => rewrite(tree, [Promise.resolve({})], vi.fn())).toThrow("a node at [0], got Promise: await it first");
    expect(() => toArray(tree, [{}, 5])).toThrow("an object at [1], got 5");
  });
});

describe("promises in a splice", () => {
  test.each([tree, anywhere({ id: 1 })])("are refused, and none is left unhandled (%#)", async (shape) => {
    const load = () => splice({}, Promise.reject("no"), Promise.reject("nor"));
    await expect(rewriteAsync(shape, [{ id: 1 }], load)).rejects.toThrow(
      "Expected nodes in a splice at [0], got Promise: in rewriteAsync, write splice(...(await Promise.all(promises)))",
    );
  });

  test("are nodes in a search for promises", () => {
    const promise = Promise.resolve();
    const promises = anywhere((value) => value instanceof Promise);
    expect(rewrite(promises, [promise], (one) => splice(one, one))).toEqual([promise, promise]);
  });
});

describe("a root that is an instance", () => {
  class Syntax {
    constructor(parts) {
      Object.assign(this, { type: "node" }, parts);
    }
  }
  const isNode = (value) => value instanceof Syntax;
  const leaf = new Syntax();
  const operations = [
    (shape, root) => rewrite(shape, root, vi.fn()),
    (shape, root) => foldUp(shape, root, vi.fn()),
    (shape, root) => toArray(focus(shape, "type"), root),
    (shape, root) => toArray(focus(shape, "type", anywhere(Boolean)), root),
  ];

  test.each([leaf, [1, leaf], { in: new Map([["k", leaf]]) }])(
    "and holds matches is refused, and enter is named (%#)",
    (part) => {
      const root = new Syntax({ part });
      for (const run of operations) {
        expect(() => run(anywhere(isNode), root)).toThrow(/a root that is searched.*pass anywhere \{ enter: isNode \}/);
        for (const options of [{ enter: isNode }, { enter: () => false }, { skip: ["part"] }])
          run(anywhere(isNode, options), root);
      }
      expect(toArray(anywhere(isNode), root)).toEqual([root]);
    },
  );

  test("and holds none that a search would come to is a leaf", () => {
    const loop = [null];
    loop.push(loop);
    const root = new Syntax({ loop, other: Object.assign(new Date(), { leaf }) });
    expect(rewrite(anywhere(isNode), root, () => "new")).toBe("new");
  });
});

describe.each([
  ["nodes", tree, (list) => ({ children: list }), "children"],
  ["a list of roots", tree, (list) => list, ""],
  ["anywhere", anywhere((value) => value?.id), (list) => ({ in: list }), "in"],
])("under %s, an array that changes meanwhile", (_, shape, around, place) => {
  test.each(["push", "unshift", "pop", "reverse"])("by %s fails the rewrite", async (method) => {
    const message = new RegExp(`an array that stays as it is${place && ` at ${place}`}, .*answer with splice`);
    const list = [{ id: 1 }, { id: 2 }];
    const pending = rewriteAsync(shape, around(list), (node) => tick({ ...node, isDone: true }));
    list[method]({ id: 3 });
    await expect(pending).rejects.toThrow(message);

    const own = [{ id: 1 }, { id: 2 }];
    const changing = (node) => (node.id === 2 ? own[method]({ id: 3 }) && { ...node } : undefined);
    expect(() => rewrite(shape, around(own), changing)).toThrow(message);
  });
});

describe("with no limit on concurrency", () => {
  const include = (file) => ({ file, position: Math.random() });
  const expanding = (files) => vi.fn(async ({ file }) => (file === undefined ? undefined : splice(...files(file))));

  test.each([
    ["twice", () => [include("a"), include("a")], 4000],
    ["five times", () => Array.from({ length: 5 }, () => include("a")), 6000],
    [
      "twice, among other things",
      (file) => (file === "b" ? [{}] : [{}, include("b"), include("a"), {}, include("a")]),
      9000,
    ],
  ])("a file that includes itself %s is refused", async (_, files, most) => {
    const enter = expanding(files);
    await expect(rewriteAsync(tree, [include("a")], { enter })).rejects.toThrow("something that includes itself");
    expect(enter.mock.calls.length).toBeLessThan(most);
  });

  /** How many times all the callbacks that wait must be answered, for a rewrite to end. */
  async function roundsOf(source, answer) {
    const waiting = [];
    let result;
    const enter = (node) => new Promise((resolve) => waiting.push(() => resolve(answer(node))));
    rewriteAsync(tree, source, { enter }).then((whole) => (result = whole));
    let rounds = 0;
    for (; !result; rounds++) {
      for (const release of waiting.splice(0)) release();
      await tick();
    }
    return [foldUp(tree, result, (_, sizes) => sizes.reduce((a, b) => a + b, 1)), rounds];
  }

  const grown = (depth) => ({ children: Array.from({ length: 4 }, () => (depth > 1 ? grown(depth - 1) : {})) });

  test("a large tree that is loaded as it goes is only held up for a few rounds", async () => {
    const load = ({ depth }) =>
      depth ? { children: Array.from({ length: 4 }, () => ({ depth: depth - 1 })) } : undefined;
    const [size, rounds] = await roundsOf({ depth: 6 }, load);
    expect([size, rounds > 16, rounds < 70]).toEqual([5461, true, true]);
  });

  test("callbacks that wait for one that is held back go on, and leave no timer", async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    let leaves = 0;
    let release;
    const allThere = new Promise((resolve) => (release = resolve));
    const enter = async ({ depth }) => {
      if (depth) return { children: [{ depth: depth - 1 }, { depth: depth - 1 }] };
      if (++leaves === 1024) release();
      await allThere;
    };
    const pending = rewriteAsync(tree, { depth: 10 }, { enter });
    await vi.advanceTimersByTimeAsync(199);
    expect(leaves).toBeLessThan(1024);
    await vi.advanceTimersByTimeAsync(1);
    expect([leaves, (await pending).children.length, vi.getTimerCount()]).toEqual([1024, 2, 0]);
  });

  test("a failure during that wait leaves no timer", async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const controller = new AbortController();
    const enter = async ({ depth }) =>
      depth ? { children: [{ depth: depth - 1 }, { depth: depth - 1 }] } : new Promise(() => {});
    const outcome = rewriteAsync(tree, { depth: 10 }, { enter }, { signal: controller.signal }).catch(String);
    await vi.advanceTimersByTimeAsync(100);
    controller.abort("enough");
    expect([await outcome, vi.getTimerCount()]).toEqual(["enough", 0]);
  });

  test("a large tree whose nodes are only copied is not held up at all", async () => {
    expect(await roundsOf(grown(6), (node) => ({ ...node }))).toEqual([5461, 7]);
  });
});

test.each([
  [
    (root) => ({ owner: root }),
    'the key "owner" leads back, so have anywhere skip it and any other link to a parent or a sibling, as in { skip: ["owner"] }',
  ],
  [
    (root) => ({ owners: [root] }),
    'the key "owners" leads back, so have anywhere skip it and any other link to a parent or a sibling, as in { skip: ["owners"] }',
  ],
  [(root) => ({ [Symbol("up")]: root }), "the key Symbol(up) leads back"],
  [(root) => root, "pass anywhere a test of what leads back"],
])("a cycle's advice names the key that closes it (%#)", (link, fix) => {
  const root = [];
  root.push(link(root));
  expect(() => rewrite(numbers, root, vi.fn())).toThrow(fix);
  expect(() => toArray(numbers, root)).toThrow(fix);
  expect(() => toArray(focus(anywhere({ no: 1 }), ifPresent("a"), "b"), root)).toThrow(fix);
});
