import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import {
  batches,
  concurrently,
  concurrentTasks,
  filterAsync,
  findAsync,
  forEachAsync,
  limiter,
  mapAsync,
  mapSettled,
  runTask,
  sequentially,
  stream,
  task,
} from "@wend/async";
import { foldM, traverse, traverseVoid } from "@wend/core";
import { iterables } from "@wend/iterable";
import { describe, expect, test, vi } from "vitest";
import { gated } from "../../../tooling/src/gates.fixture.js";

// An unhandled rejection fails the whole run, so these tests need only to provoke one.
test.each(
  Object.entries({
    mapAsync,
    filterAsync,
    findAsync,
    stream: (source, f) => mapAsync(stream(source, f), String),
    "a limiter": (source, f) => mapAsync(source, f, { limiter: limiter(1) }),
    traverseVoid: (source, f) => traverseVoid(iterables, concurrently(), source, f),
    foldM: (source, f) => foldM(iterables, sequentially, source, 0, (_, item) => f(item)),
  }),
)("%s observes a pulled promise that rejects before its callback looks at it", async (_, run) => {
  function* promises() {
    yield Promise.reject("no");
  }
  await expect(run(promises(), (item) => tick().then(() => item))).rejects.toBe("no");
});

describe("an async onProgress", () => {
  test("that rejects fails the work, and aborts the running callbacks", async () => {
    const { calls, f } = gated();
    const pending = mapAsync([1, 2], f, { onProgress: () => Promise.reject("bar") });
    calls[0].resolve();
    await expect(pending).rejects.toBe("bar");
    expect(calls[1].signal.reason).toBe("bar");
  });

  test("that rejects after the last value fails the work too", async () => {
    const onProgress = () => tick().then(() => Promise.reject("bar"));
    await expect(mapAsync([1, 2], String, { onProgress })).rejects.toBe("bar");
  });

  test("holds no callback back", async () => {
    const reports = [];
    const pending = mapAsync([1, 2], String, { concurrency: 1, onProgress: () => new Promise((r) => reports.push(r)) });
    await tick();
    expect(reports).toHaveLength(2);
    for (const finish of reports) finish();
    expect(await pending).toEqual(["1", "2"]);
  });
});

describe("with drain, a source that fails", () => {
  function* rows() {
    yield* [1, 2, 3, 4, 5];
    throw "unreadable";
  }

  test.each([{}, { concurrency: 2 }, { limiter: limiter(2) }])("lets the callbacks finish (%#)", async (options) => {
    for (const run of [forEachAsync, mapSettled]) {
      const saved = [];
      const insert = async (batch, _, { signal }) => {
        await tick();
        if (!signal.aborted) saved.push(...batch);
      };
      await expect(run(batches(rows(), 2), insert, { drain: true, ...options })).rejects.toBe("unreadable");
      expect(saved).toEqual([1, 2, 3, 4, 5]);
    }
  });

  test("lets a stream yield all that was read", async () => {
    const seen = [];
    const values = stream(rows(), (n) => tick(n), { drain: true });
    await expect(forEachAsync(values, (n) => seen.push(n))).rejects.toBe("unreadable");
    expect(seen).toEqual([1, 2, 3, 4, 5]);
  });

  test("is what is reported, and a later failure still aborts the rest", async () => {
    const { calls, f } = gated();
    const pending = mapAsync(rows(), f, { drain: true });
    calls[0].reject("second");
    await tick();
    expect(calls[1].signal.reason).toBe("second");
    for (const call of calls) call.resolve();
    await expect(pending).rejects.toBe("unreadable");
  });
});

test("a thenable that iterates only for `yield*` is a forgotten await, and a paged list is not", async () => {
  const then = vi.fn();
  const result = { then, async *[Symbol.asyncIterator]() {} };
  for (const run of [
    () => mapAsync(result, String),
    () => stream(result, String).next(),
    () => batches(result, 1).next(),
  ])
    await expect(run()).rejects.toThrow("await it first");
  const pages = Object.assign(Promise.resolve("page"), { [Symbol.asyncIterator]: () => stream([1, 2], Number) });
  expect(await mapAsync(pages, String)).toEqual(["1", "2"]);
});

test.each([{ task: "wash" }, { task: "done", value: 1 }, { task: "call" }])("%j is not a Task", async (chore) => {
  await expect(runTask(chore)).rejects.toThrow("Expected a Task");
  const chores = traverse(arrays, concurrentTasks(), [task(String), chore], (step) => step);
  await expect(runTask(chores)).rejects.toThrow("Expected a Task at [1]");
});
