import { arrays } from "@wend/array";
import * as wend from "@wend/async";
import { defineFoldable, defineTraversable, nest } from "@wend/core";
import { anywhere, focus, nodes, where } from "@wend/focus";
import { iterables } from "@wend/iterable";
import { none, some } from "@wend/kernel";
import { records } from "@wend/record";
import { describe, expect, test, vi } from "vitest";

const { all, allSettled, limiter, mapAsync, mapSettled, partitionSettled, traverseBatched } = wend;
const skus = focus(arrays, "lines", arrays, "sku");
const ordersOf = (...values) => [{ lines: values.map((sku) => ({ sku })) }];
const orders = ordersOf("a", "b", "c");
const at = (line) => [0, "lines", line, "sku"];
const lazyIds = focus(iterables, "id");
const collect = (stream) => mapAsync(stream, (value) => value);

function endless() {
  const seen = { closed: 0 };
  function* rows() {
    try {
      for (let id = 0; ; id++) yield { id };
    } finally {
      seen.closed++;
    }
  }
  return [rows(), seen];
}

test("callbacks and keyOf get the shape's key, under retries and a limiter", async () => {
  const keys = [];
  let calls = 0;
  const flaky = wend.retrying(async (_, { path }) => (calls++ ? path : Promise.reject(new Error("once"))));
  const options = { limiter: limiter(2, { perKey: { concurrency: 1 } }), keyOf: (_, { path }) => keys.push(path) };
  expect(await mapAsync(skus, orders, flaky, options)).toEqual(ordersOf(at(0), at(1), at(2)));
  expect(keys).toEqual([at(0), at(1), at(2)]);
});

test("the filters drop inner elements, and refuse a shape that cannot", async () => {
  const groups = nest(records, arrays);
  expect(await wend.filterAsync(groups, { a: [1, 2] }, async (n) => n > 1)).toEqual({ a: [2] });
  expect(await wend.filterMapAsync(groups, { a: [1, 2] }, async (n) => (n > 1 ? some(-n) : none))).toEqual({ a: [-2] });
  for (const filter of [wend.filterAsync, wend.filterMapAsync])
    await expect(filter(skus, orders, some)).rejects.toThrow("Expected a Filterable");
});

test("a Foldable can be visited but not rebuilt", async () => {
  const twice = defineFoldable({ walk: (n, visit) => visit(n, "x") || visit(n, "y") });
  expect(await collect(wend.stream(twice, 1, (n, key) => key + n))).toEqual(["x1", "y1"]);
  expect(await wend.everyAsync(twice, 1, (n) => n === 1)).toBe(true);
  await expect(mapAsync(twice, 1, some)).rejects.toThrow("Expected a Traversable");
  await expect(all(twice, 1)).rejects.toThrow("Expected a Traversable");
});

test.each([
  ["findAsync", (rows) => wend.findAsync(lazyIds, rows, async (id) => id > 2, { concurrency: 2 }), some(3)],
  ["existsAsync", (rows) => wend.existsAsync(lazyIds, rows, async (id) => id > 2, { concurrency: 2 }), true],
  [
    "forEachAsync",
    (rows) =>
      wend
        .forEachAsync(lazyIds, rows, (id, { path }) => id > 2 && Promise.reject(path), { concurrency: 1, drain: true })
        .catch((path) => path),
    [3, "id"],
  ],
  [
    "stream",
    (rows) =>
      wend.findAsync(
        wend.stream(lazyIds, rows, async (id) => id, { concurrency: 2 }),
        (id) => id > 2,
        { drain: true },
      ),
    some(3),
  ],
])("%s reads an endless source lazily, and closes it once", async (_, run, expected) => {
  const [rows, seen] = endless();
  expect(await run(rows)).toEqual(expected);
  expect(seen.closed).toBe(1);
});

test("errors have the whole path", async () => {
  const wrong = async (value) => (value === "b" || value === 1 ? "no Option" : none);
  await expect(collect(wend.streamFilterMap(skus, orders, wrong))).rejects.toMatchObject({ path: at(1) });
  await expect(collect(wend.streamFilterMap(lazyIds, endless()[0], wrong, { concurrency: 2 }))).rejects.toMatchObject({
    path: [1, "id"],
  });
  const options = { limiter: limiter(1, { perKey: { concurrency: 1 } }), keyOf: () => undefined };
  await expect(collect(wend.stream(skus, orders, some, options))).rejects.toMatchObject({ path: at(0) });
});

describe("partitionSettled", () => {
  const check = async (sku) => (sku === "b" ? Promise.reject("no") : sku);

  test("lists the values of a shape that cannot filter, and keeps the container of one that can", async () => {
    const settled = await mapSettled(skus, orders, check, { concurrency: 1, stopAfter: 1 });
    expect(partitionSettled(skus, settled)).toEqual({
      values: ["a"],
      issues: [{ path: at(1), error: "no" }],
      skipped: [at(2)],
    });
    const groups = nest(records, arrays);
    expect(partitionSettled(groups, await mapSettled(groups, { x: ["a", "b"] }, check)).values).toEqual({ x: ["a"] });
  });

  test("refuses a shape that no longer matches, and takes one that still does", async () => {
    const isText = (value) => typeof value === "string";
    const source = [{ kind: 1, sku: "b" }];
    for (const shape of [
      focus(arrays, "sku", where(isText)),
      focus(arrays, where({ sku: /b/ }), "sku"),
      anywhere(isText),
      nest(arrays, focus("sku", where(isText))),
    ]) {
      const settled = await mapSettled(shape, source, check);
      expect(() => partitionSettled(shape, settled)).toThrow("selects the results themselves");
    }
    const byKind = focus(arrays, where({ kind: 1 }), "sku");
    expect(partitionSettled(byKind, await mapSettled(byKind, source, check)).issues).toHaveLength(1);
  });
});

test("a record that holds walk and open is still a record", async () => {
  const record = { walk: () => 1, open: () => 2 };
  expect(await mapAsync(record, (f) => f())).toEqual({ walk: 1, open: 2 });
  for (const options of [undefined, {}, { concurrency: 1 }]) expect(await all(record, options)).toEqual(record);
  expect(await all(records, {})).toEqual({});
  expect(await all(records, { signal: Promise.resolve(1) })).toEqual({ signal: 1 });
  expect(await allSettled(records, { concurrency: 1 })).toEqual({ concurrency: { status: "fulfilled", value: 1 } });
});

test("traverseBatched fills in what a Map lacks or an array has no value for", async () => {
  const missing = async (id) => -id;
  expect(await traverseBatched(arrays, [1, 2], () => new Map([[1, null]]), { missing })).toEqual([null, -2]);
  expect(await traverseBatched(arrays, [1, 2, 3], () => [0, Promise.resolve(null), undefined], { missing })).toEqual([
    0, -2, -3,
  ]);
  await expect(traverseBatched(arrays, [1], () => [], { missing })).rejects.toThrow("Expected 1 answer");
  await expect(traverseBatched(arrays, [1], () => [], { missing: "drop" })).rejects.toThrow("gives a stand-in");
  await expect(traverseBatched(arrays, [1], () => new Map([["1", 0]]))).rejects.toThrow("only the type differs");
});

test("a shape with its source left out is refused, and not taken for a record", async () => {
  const own = defineTraversable({ open: (box) => ({ elements: [box.value], rebuild: ([value]) => ({ value }) }) });
  const called = vi.fn();
  for (const shape of [
    ...Object.values(await import("wend")).filter((value) => typeof value.walk === "function"),
    own,
    focus("a"),
    nodes("a"),
    nest(arrays, arrays),
    where({ a: 1 }),
    anywhere({ a: 1 }),
  ]) {
    await expect(wend.mapAsync(shape, called)).rejects.toThrow("Expected");
    await expect(wend.stream(shape, called).next()).rejects.toThrow("Expected");
  }
  await expect(wend.all(arrays)).rejects.toThrow("Expected");
  expect(called).not.toHaveBeenCalled();
  for (const actions of [
    { walk: () => 1, open: () => 2 },
    { walk: (_a, _b) => 1, run: () => 2 },
  ])
    expect(Object.values(await wend.mapAsync(actions, (action) => action()))).toEqual([1, 2]);
});
