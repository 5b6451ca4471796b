import { arrays } from "@wend/array";
import { concurrently, traverseBatched } from "@wend/async";
import { find, sum } from "@wend/container";
import { filter, map, partition, toArray, traverse } from "@wend/core";
import { jsonLeaves } from "@wend/derive";
import { focus, ifPresent, nodes, where } from "@wend/focus";
import { strings } from "@wend/iterable";
import { CycleError, some } from "@wend/kernel";
import { maps } from "@wend/map";
import { allErrors, err, firstError, ok } from "@wend/result";
import { trees } from "@wend/tree";
import { describe, expect, test, vi } from "vitest";

function frozen(value) {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const orders = frozen([
  {
    id: 1,
    customer: { name: "Ada" },
    lines: [
      { sku: "pen", qty: 2 },
      { sku: "ink", qty: 0 },
    ],
  },
  { id: 2, customer: { name: "Bo" }, lines: [{ sku: "pen", qty: 5 }] },
]);
const skus = focus(arrays, "lines", arrays, "sku");
const placesIn = (shape, source) => {
  const places = [];
  find(shape, source, (_, place) => !places.push(place));
  expect(shape.open(source).keys.map(({ path }) => path)).toEqual(places.map(({ path }) => path));
  return places;
};

test("one query fills in every order, and what the steps never enter is shared", async () => {
  const load = vi.fn(async (wanted) => wanted.map((sku) => ({ name: sku })));
  const filled = await traverseBatched(skus, orders, load, { dedupe: true });
  expect(load.mock.calls.map(([wanted]) => wanted)).toEqual([["pen", "ink"]]);
  expect(filled[0].lines).toEqual([
    { sku: { name: "pen" }, qty: 2 },
    { sku: { name: "ink" }, qty: 0 },
  ]);
  expect(filled[1].customer).toBe(orders[1].customer);
  expect(sum(focus(arrays, "lines", arrays, "qty"), orders)).toBe(7);
});

test("each error has its path, and each callback its place", () => {
  expect(traverse(skus, allErrors, orders, (sku) => (sku === "ink" ? err("gone") : ok(sku))).issues).toEqual([
    { path: [0, "lines", 1, "sku"], error: "gone" },
  ]);
  const { key, parent, path } = placesIn(skus, orders)[2];
  expect([key, path]).toEqual(["sku", [1, "lines", 0, "sku"]]);
  expect(parent).toBe(orders[1].lines[0]);
});

test("a focus gives any shape's callbacks their path", () => {
  expect(placesIn(focus(jsonLeaves), { a: [1, { b: 2 }] }).map(({ path }) => path)).toEqual([
    ["a", 0],
    ["a", 1, "b"],
  ]);
  const tree = { value: 1, children: [{ value: 2, children: [] }] };
  expect(placesIn(focus(trees), tree).map(({ key, path }) => [key, path])).toEqual([
    [0, ["value"]],
    [1, ["children", 0, "value"]],
  ]);
  expect(placesIn(focus(), 7).map(({ key, parent, path }) => [key, parent, path])).toEqual([
    [undefined, undefined, []],
  ]);
});

test("key order, tuples, prototypes and __proto__ are kept", () => {
  class Line {
    sku = 1;
    set other(_) {
      throw new Error("a setter ran");
    }
  }
  expect(Object.keys(map(focus("b"), { c: 0, b: 1, a: 2 }, String))).toEqual(["c", "b", "a"]);
  expect(map(focus(1), frozen(["a", 1]), String)).toStrictEqual(["a", "1"]);
  expect(map(focus("sku"), new Line(), String)).toStrictEqual(Object.assign(new Line(), { sku: "1" }));
  expect(Object.getPrototypeOf(map(focus("a"), Object.assign(Object.create(null), { a: 1 }), String))).toBe(null);
  const rebuilt = map(focus("__proto__", "x"), JSON.parse('{"__proto__":{"x":1}}'), String);
  expect([JSON.stringify(rebuilt), rebuilt.x]).toEqual(['{"__proto__":{"x":"1"}}', undefined]);
});

test("an effect that is spread with a collect that rebuilds twice gets two containers", () => {
  const twice = {
    ...firstError,
    collect: (contents) => [1, 2].map((n) => firstError.collect(contents, () => ok(n)).value),
  };
  expect(traverse(focus("a", "b"), twice, { a: { b: 0 } }, ok)).toEqual([{ a: { b: 1 } }, { a: { b: 2 } }]);
});

test.each([
  [focus(arrays, "name"), [{ name: 1 }, {}], "Expected an own property at [1].name, got undefined: use ifPresent"],
  [focus("toString"), {}, "Expected an own property at toString"],
  [focus("a"), Promise.resolve({ a: 1 }), "await its parent first"],
  [focus("a", "b"), { a: null }, "Expected an object at a, got null"],
  [focus("a", ifPresent("b")), { a: 1 }, "Expected an object at a, got 1"],
  [focus("a", arrays), { a: new Set() }, "Expected an array at a, got Set: use sets"],
  [focus("a", maps, "b"), { a: [] }, "Expected a Map at a, got Array: use arrays"],
  [focus("a", maps, "b"), { a: new Map([["k", 1]]) }, "Expected an object at a.k, got 1"],
  [nodes("kids"), { kids: [{ kids: {} }] }, "Expected an array of children at kids[0].kids, got Object"],
  [nodes("kids"), { kids: [null] }, "Expected an object at kids[0], got null"],
  [where(async () => true), 1, "a guard cannot be async"],
])("mistake %# is named with its path, in a traversal and in a fold", (shape, source, message) => {
  expect(() => map(shape, source, (x) => x)).toThrow(message);
  expect(() => toArray(shape, source)).toThrow(message);
});

test("a wrong step and a wrong result are named", () => {
  expect(() => focus("a", undefined)).toThrow("Expected a key or a shape as each step at [1], got undefined");
  expect(() => focus({ kind: "img" })).toThrow("give a guard or a pattern to where");
  expect(() => where("img")).toThrow("Expected a guard, or a pattern");
  expect(() => nodes()).toThrow("as the key, got undefined");
  expect(() => map(focus("a", strings), { a: "x" }, () => 1)).toThrow("Expected a string at a[0], got 1");
  expect(() => map(nodes("kids"), { kids: [{ kids: [] }] }, () => 1)).toThrow("the node's children at kids[0], got 1");
});

test("ifPresent leaves what is absent as it was, and visits what is only falsy", () => {
  const source = [{}, { a: undefined }, { a: null }, { a: 0 }, { a: "" }];
  expect(map(focus(arrays, ifPresent("a")), source, () => 1)).toStrictEqual([
    {},
    { a: undefined },
    { a: null },
    { a: 1 },
    { a: 1 },
  ]);
});

test("a pattern compares its own properties, at any depth", () => {
  const source = [{ n: Number.NaN, of: { kind: 1, more: 2 } }, { n: Number.NaN, of: { kind: 2 } }, { n: 0 }, null, "n"];
  expect(toArray(focus(arrays, where({ n: Number.NaN, of: { kind: 1 } })), source)).toEqual([source[0]]);
});

test("a focus filters by its last step, and no other focus says that it can", () => {
  const lines = focus(arrays, "lines", arrays);
  expect(partition(lines, orders, (line) => line.qty > 0).map((side) => toArray(skus, side))).toEqual([
    ["pen", "pen"],
    ["ink"],
  ]);
  expect(
    filter(
      focus("m", maps),
      {
        m: new Map([
          [1, 1],
          [2, 2],
        ]),
      },
      (n) => n > 1,
    ),
  ).toEqual({ m: new Map([[2, 2]]) });
  expect(filter(focus(nodes("kids"), "tags", arrays), { tags: [1, 2], kids: [{ tags: [1] }] }, (n) => n > 1)).toEqual({
    tags: [2],
    kids: [{ tags: [] }],
  });
  expect(() => filter(skus, orders, () => true)).toThrow("Expected a Filterable");
});

test("a search reads nothing past its answer, and copies nothing", () => {
  const unread = {
    get sku() {
      throw new Error("read");
    },
  };
  const line = {
    sku: "pen",
    get other() {
      throw new Error("copied");
    },
  };
  expect(find(skus, [{ lines: [line, unread] }], () => true)).toEqual(some("pen"));
});

describe("nodes", () => {
  const thread = frozen({
    author: "a",
    replies: [
      { author: "b", replies: [{ author: "c" }] },
      { author: "d", replies: null },
    ],
  });

  test("visits parents first, and a node may lack the key", async () => {
    expect(placesIn(nodes("replies"), thread).map(({ key, path, parent }) => [key, path, parent])).toEqual([
      [undefined, [], undefined],
      [0, ["replies", 0], thread.replies],
      [0, ["replies", 0, "replies", 0], thread.replies[0].replies],
      [1, ["replies", 1], thread.replies],
    ]);
    expect(
      await traverse(nodes("replies"), concurrently(), thread, async ({ author }) => frozen({ by: author })),
    ).toEqual({
      by: "a",
      replies: [{ by: "b", replies: [{ by: "c" }] }, { by: "d" }],
    });
  });

  test("goes on below a node that a later step turns down", () => {
    const changed = map(focus(nodes("replies"), where({ author: "c" }), "author"), thread, () => "C");
    expect(toArray(focus(nodes("replies"), "author"), changed)).toEqual(["a", "b", "C", "d"]);
  });

  test("refuses a cycle, and takes a shared child", () => {
    const shared = { replies: [{}] };
    expect(toArray(nodes("replies"), { replies: [shared, shared] })).toHaveLength(5);
    shared.replies.push({ replies: [shared] });
    expect(() => map(nodes("replies"), shared, (node) => node)).toThrow(new CycleError(["replies", 1, "replies", 0]));
  });
});

test.each([63, 64, 65, 128, 5000])("each of %i elements has its own place, path and result", (count) => {
  const rows = Array.from({ length: count }, (_, n) => ({ n, byName: new Map([[`k${n}`, n]]) }));
  const numbers = focus(arrays, "n");
  expect(map(numbers, rows, (n, { path }) => n === path[0]).every(({ n }) => n)).toBe(true);
  const named = focus(arrays, "byName", maps);
  expect(filter(named, rows, (n, { key }) => key !== `k${n}`).every(({ byName }) => !byName.size)).toBe(true);
  const { issues } = traverse(numbers, allErrors, rows, err);
  expect(issues.map(({ path }) => path)).toEqual(rows.map(({ n }) => [n, "n"]));
});
