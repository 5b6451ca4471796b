import { createRequire } from "node:module";
import { arrays } from "@wend/array";
import { concurrentlyUntil } from "@wend/async";
import { foldM, traverse } from "@wend/core";
import { records } from "@wend/record";
import { err, errAsync, ok, okAsync, ResultAsync } from "neverthrow";
import { expect, test } from "vitest";
import { allErrors, allErrorsAsync, firstError, firstErrorAsync, firstErrorSequentially } from "./neverthrow.js";

const positive = (n) => (n > 0 ? ok(n) : err(`bad ${n}`));

test("the result is neverthrow's own, so its methods chain", () => {
  expect(traverse(records, firstError, { a: 1 }, positive).map(({ a }) => a + 1)).toStrictEqual(ok(2));
});

test.each([
  ["concurrentlyUntil", concurrentlyUntil(firstError, { concurrency: 2 })],
  ["firstErrorAsync", firstErrorAsync({ concurrency: 2 })],
])("%s resolves to an Err at once, aborts its sibling and starts no more", async (_, effect) => {
  const signals = [];
  const outcome = await traverse(arrays, effect, [1, 0, 2], (n, _, { signal }) => {
    signals.push(signal);
    return n ? ResultAsync.fromSafePromise(new Promise(() => {})) : errAsync("zero");
  });
  expect(outcome).toStrictEqual(err("zero"));
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});

test("the async effects give a ResultAsync, and take a Result or a promise of one too", async () => {
  const answers = { a: okAsync(1), b: ok(2), c: Promise.resolve(ok(3)) };
  for (const effect of [firstErrorAsync(), allErrorsAsync(), firstErrorSequentially]) {
    const pending = traverse(records, effect, answers, (answer) => answer);
    expect(pending).toBeInstanceOf(ResultAsync);
    expect(await pending).toStrictEqual(ok({ a: 1, b: 2, c: 3 }));
  }
});

test("an abort rejects, and a value of the wrong kind is named", async () => {
  const aborted = firstErrorAsync({ signal: AbortSignal.abort("stop") });
  await expect(traverse(arrays, aborted, [1], okAsync)).rejects.toBe("stop");
  await expect(traverse(arrays, firstErrorAsync(), [1], async (n) => n)).rejects.toThrow(
    "Expected a neverthrow Result at [0], got 1",
  );
  expect(() => traverse(arrays, firstError, [1], okAsync)).toThrow("at [0], got ResultAsync");
});

test("foldM runs ResultAsyncs in turn", async () => {
  const spend = (left, cost) => (cost > left ? errAsync(cost) : okAsync(left - cost));
  expect(await foldM(arrays, firstErrorSequentially, [3, 4], 10, spend)).toStrictEqual(ok(3));
  expect(await foldM(arrays, firstErrorSequentially, [3, 9, 1], 10, spend)).toStrictEqual(err(9));
});

test("the issues of nested traversals are flattened, with whole paths", async () => {
  const row = (list) => traverse(arrays, allErrors, list, positive);
  const expected = err([
    { path: ["a", 1], error: "bad 0" },
    { path: ["b", 0], error: "bad -1" },
  ]);
  expect(traverse(records, allErrors, { a: [1, 0], b: [-1] }, row)).toStrictEqual(expected);
  expect(await traverse(records, allErrorsAsync(), { a: [1, 0], b: [-1] }, async (list) => row(list))).toEqual(
    expected,
  );
});

test.each([
  [[]],
  [["a"]],
  [[{ path: ["x"], message: "no" }]],
  [[{ path: ["x"], error: "no", hint: "kept" }]],
  [[{ path: [], error: 1 }, null]],
])("the error %j only looks like a list of issues, and is kept whole", (error) => {
  expect(traverse(arrays, allErrors, [error], err)).toStrictEqual(err([{ path: [0], error }]));
});

test("Results from another copy of neverthrow are accepted", () => {
  const other = createRequire(import.meta.url)("neverthrow/dist/index.cjs.js");
  expect(traverse(arrays, firstError, [1], other.ok)).toEqual(ok([1]));
});
