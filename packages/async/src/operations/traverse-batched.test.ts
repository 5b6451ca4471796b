import { arrays } from "@wend/array";
import { traverseBatched } from "@wend/async";
import { nest } from "@wend/core";
import { records } from "@wend/record";
import { expect, test, vi } from "vitest";

const teams = { a: [1, 2, 1], b: [], c: [3, 2] };
const shape = nest(records, arrays);

test.each([
  [{}, [[1, 2, 1, 3, 2]]],
  [{ size: 2 }, [[1, 2], [1, 3], [2]]],
  [{ size: 2, dedupe: true }, [[1, 2], [3]]],
])("with %j the batches are %j, and each answer lands in its place", async (options, batches) => {
  const loadMany = vi.fn(async (ids) => ids.map((id) => -id));
  expect(await traverseBatched(shape, teams, loadMany, options)).toEqual({ a: [-1, -2, -1], b: [], c: [-3, -2] });
  expect(loadMany.mock.calls.map(([batch]) => batch)).toEqual(batches);
});

test("dedupe can go by a key, and a loader may use up its batch", async () => {
  const refs = [{ id: 1 }, { id: Number.NaN }, { id: 1 }, { id: Number.NaN }];
  expect(
    await traverseBatched(arrays, refs, (batch) => batch.splice(0).map((_, i) => i), { dedupe: (ref) => ref.id }),
  ).toEqual([0, 1, 0, 1]);
});

test("an empty container makes no call", async () => {
  const loadMany = vi.fn();
  expect(await traverseBatched(shape, { a: [] }, loadMany)).toEqual({ a: [] });
  expect(loadMany).not.toHaveBeenCalled();
});

test("a wrong answer is named, and stops the later batches", async () => {
  const loadMany = vi.fn(async () => [0]);
  await expect(traverseBatched(shape, teams, loadMany, { size: 2, concurrency: 1 })).rejects.toThrow(
    "Expected 2 answers from loadMany for batch 1 of 3, got 1",
  );
  expect(loadMany).toHaveBeenCalledOnce();
  await expect(traverseBatched(shape, teams, () => new Set())).rejects.toThrow(
    "Expected an array from loadMany for batch 1 of 1, got Set",
  );
  await expect(traverseBatched(shape, teams, loadMany, { size: 0 })).rejects.toThrow("at size");
  await expect(traverseBatched(shape, teams, loadMany, { dedupe: "id" })).rejects.toThrow("at dedupe");
});

test.each([(ids) => ids.sort().map(String), async (ids) => (await ids).reverse().map(String)])(
  "a loader that reorders its batch is an error",
  (load) => expect(traverseBatched(arrays, [3, 1, 2], load)).rejects.toThrow("it reordered its batch"),
);

test("a loader may use its array up, or answer in it", async () => {
  expect(await traverseBatched(arrays, [3, 1], (ids) => ids.splice(0).map(String))).toEqual(["3", "1"]);
  expect(await traverseBatched(arrays, [3, 1], (ids) => ids.fill(1))).toEqual([1, 1]);
});

test("promises among a loader's answers are awaited, and observed if there are too few", async () => {
  expect(await traverseBatched(arrays, [3, 1], (ids) => ids.map(async (id) => -id))).toEqual([-3, -1]);
  await expect(traverseBatched(arrays, [3, 1], (ids) => ids.map((id) => Promise.reject(id)))).rejects.toBe(3);
  await expect(traverseBatched(arrays, [3, 1], () => [Promise.reject("no")])).rejects.toThrow("Expected 2 answers");
});

test("a loader may answer with a Map, in any order, and a missing answer has its path", async () => {
  const load = async (ids) =>
    new Map(
      ids
        .sort()
        .filter((id) => id)
        .map((id) => [id, Promise.resolve(-id)]),
    );
  expect(await traverseBatched(arrays, [3, 1, 3], load, { dedupe: true })).toEqual([-3, -1, -3]);
  await expect(traverseBatched(arrays, [3, 3, 1, 0], load, { size: 2, dedupe: true })).rejects.toThrow(
    "Expected an answer from loadMany for 0 at [3]",
  );
});

test("a loader's Map may be keyed by the elements, or by their dedupe keys", async () => {
  const id = (text) => ({ toString: () => text });
  const ids = [id("a"), id("b"), id("a")];
  const keyedBy = (key) => (batch) => new Map(batch.map((one) => [key(one), `row ${one}`]));
  for (const key of [String, (one) => one])
    expect(await traverseBatched(arrays, ids, keyedBy(key), { dedupe: String })).toEqual(["row a", "row b", "row a"]);
  await expect(traverseBatched(arrays, ids, () => new Map([["a", 1]]), { dedupe: String })).rejects.toThrow(
    /at \[1\].*what dedupe gives for it, here "b"/,
  );
});
