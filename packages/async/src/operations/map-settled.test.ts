import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import { mapSettled, partitionSettled } from "@wend/async";
import { partitionMap, traverse } from "@wend/core";
import { records } from "@wend/record";
import { allErrors, err, ok } from "@wend/result";
import { expect, test } from "vitest";
import { counted, gated } from "../../../tooling/src/gates.fixture.js";

const statuses = (settled) => settled.map(({ status }) => status);
const failAtZero = (n) => {
  if (!n) throw undefined;
  return n;
};

test("successes and failures keep their keys, and split in one call", async () => {
  const settled = await mapSettled(
    new Map([
      ["a", 1],
      ["b", 0],
      ["c", 2],
    ]),
    failAtZero,
  );
  expect(settled.get("b")).toStrictEqual({ status: "rejected", reason: undefined });
  expect(partitionSettled(settled)).toStrictEqual({
    values: new Map([
      ["a", 1],
      ["c", 2],
    ]),
    issues: [{ path: ["b"], error: undefined }],
    skipped: [],
  });
});

test("the nth failure starts nothing more, and lets the running callbacks finish", async () => {
  const { calls, f } = gated();
  const pending = mapSettled([0, 1, 2, 3, 4, 5], f, { concurrency: 2, stopAfter: 2 });
  for (const [i, how] of [
    [0, "reject"],
    [2, "reject"],
    [1, "resolve"],
  ]) {
    calls[i][how](i);
    await tick();
  }
  expect([calls.length, calls[1].signal.aborted]).toEqual([3, false]);
  expect(partitionSettled(await pending)).toEqual({
    values: [1],
    issues: [0, 2].map((i) => ({ path: [i], error: i })),
    skipped: [[3], [4], [5]],
  });
});

test("a throw stops the very next callback, and every skipped member of a Set stays", async () => {
  expect(statuses([...(await mapSettled(new Set([1, 0, 2, 3]), failAtZero, { stopAfter: 1 }))])).toEqual([
    "fulfilled",
    "rejected",
    "skipped",
    "skipped",
  ]);
});

test.each(["sync", "async"])("an endless %s source is closed at the nth failure", async (kind) => {
  const { counts, source } = counted(kind);
  expect(statuses(await mapSettled(source, (n) => failAtZero(1 - n), { stopAfter: 1, concurrency: 1 }))).toEqual([
    "fulfilled",
    "rejected",
  ]);
  expect(counts).toEqual({ pulled: 2, closed: 1 });
});

test("an abort and a mistake still reject", async () => {
  await expect(mapSettled([1], String, { signal: AbortSignal.abort("early") })).rejects.toBe("early");
  await expect(mapSettled([1], String, { stopAfter: 0 })).rejects.toThrow("at stopAfter");
  expect(() => partitionSettled({ a: 1 })).toThrow("Expected a settled result at a, got 1");
  expect(() => partitionSettled(Promise.resolve([]))).toThrow("await it first");
});

test("partitionMap takes Validations beside Results", () => {
  const check = (row) =>
    row.length ? traverse(arrays, allErrors, row, (n) => (n ? ok(n) : err("zero"))) : err("empty");
  expect(partitionMap(records, { a: [1], b: [1, 0], c: [] }, check)).toEqual([
    { a: [1] },
    { b: [{ path: [1], error: "zero" }], c: "empty" },
  ]);
});
