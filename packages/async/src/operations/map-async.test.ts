import { PassThrough, Readable } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import {
  all,
  allSettled,
  concurrently,
  concurrentlyUntil,
  concurrentTasks,
  filterAsync,
  filterMapAsync,
  forEachAsync,
  mapAsync,
  runTask,
  sequentialTasks,
  traverseBatched,
} from "@wend/async";
import { identity, traverse } from "@wend/core";
import { err, MismatchError } from "@wend/kernel";
import { someIf } from "@wend/option";
import { records } from "@wend/record";
import { resultOrThrow } from "@wend/result";
import { describe, expect, test, vi } from "vitest";
import { counted, gated, never } from "../../../tooling/src/gates.fixture.js";

const kinds = {
  array: [(list) => list],
  Map: [(list) => new Map(list.map((x) => [`k${x % 10}`, x]))],
  Set: [(list) => new Set(list)],
  record: [(list) => Object.fromEntries(list.map((x) => [`k${x % 10}`, x]))],
  iterator: [(list) => list.values(), (list) => list],
  "typed array": [(list) => Int8Array.from(list), (list) => list],
  "Node stream": [(list) => Readable.from(list), (list) => list],
  "web stream": [(list) => ReadableStream.from(list), (list) => list],
};

describe.each(Object.entries(kinds))("a source of kind %s", (_, [make, expected = make]) => {
  test.each([[[]], [[1, 2, 3]]])("of %j comes back as the same kind", async (list) => {
    expect(await mapAsync(make(list), async (n) => n + 10)).toStrictEqual(expected(list.map((n) => n + 10)));
    expect(await filterAsync(make(list), async (n) => n !== 2)).toStrictEqual(expected(list.filter((n) => n !== 2)));
    const odd = list.filter((n) => n !== 2).map((n) => n + 10);
    expect(await filterMapAsync(make(list), async (n) => someIf(n !== 2, n + 10))).toStrictEqual(expected(odd));
    expect(await all(make(list))).toStrictEqual(expected(list));
    const seen = [];
    expect(await forEachAsync(make(list), (n) => seen.push(n))).toBeUndefined();
    expect(seen).toEqual(list);
  });

  test("rejects, and does not throw, for a bad option or callback", async () => {
    for (const run of [mapAsync, filterAsync, forEachAsync]) {
      await expect(run(make([]), String, { concurrency: 0 })).rejects.toThrow("at concurrency");
      await expect(run(make([]), { concurrency: 1 })).rejects.toThrow("Expected a callback, got Object");
    }
  });
});

test.each([undefined, null, 7, Promise.resolve([]), new Date(), () => {}])(
  "%s is not taken for an empty source",
  async (wrong) => {
    await expect(mapAsync(wrong, String)).rejects.toThrow(MismatchError);
    await expect(all(wrong)).rejects.toThrow(MismatchError);
  },
);

test("a record's keys are data, whatever they are called", async () => {
  const source = { getReader: () => 1, length: 0, size: 0, next: 1 };
  expect(Object.keys(await mapAsync(source, String))).toEqual(Object.keys(source));
});

test("limit 2 over 1..5 starts in input order", async () => {
  const { calls, f } = gated();
  const pending = mapAsync([1, 2, 3, 4, 5], f, { concurrency: 2 });
  for (const i of [1, 2, 0, 4, 3]) {
    calls[i].resolve(-calls[i].item);
    await tick();
  }
  expect(calls.map((call) => call.item)).toEqual([1, 2, 3, 4, 5]);
  expect(await pending).toEqual([-1, -2, -3, -4, -5]);
});

test("a traversal nested in another with the same effect value does not deadlock", async () => {
  const effect = concurrently({ concurrency: 1 });
  expect(
    await traverse(arrays, effect, [[1, 2], [3]], (row) => traverse(arrays, effect, row, async (n) => -n)),
  ).toEqual([[-1, -2], [-3]]);
});

describe.each(["sync", "async"])("a %s generator", (kind) => {
  test.each([1, 3, Infinity])(
    "runs its finally once when its first item fails, with a limit of %s",
    async (concurrency) => {
      for (const run of [mapAsync, filterAsync, forEachAsync]) {
        const { counts, source } = counted(kind);
        await expect(run(source, (n) => (n ? never() : Promise.reject("first")), { concurrency })).rejects.toBe(
          "first",
        );
        await tick();
        expect(counts.closed).toBe(1);
      }
    },
  );

  test("is pulled only as there is room, and its keys follow the pull order", async () => {
    const { counts, source } = counted(kind, 3);
    const { calls, f } = gated();
    const pending = mapAsync(source, f, { concurrency: 2 });
    await tick();
    expect(counts.pulled).toBe(2);
    for (const i of [1, 2, 0]) {
      calls[i].resolve(`value ${calls[i].key}`);
      await tick();
    }
    expect(await pending).toEqual(["value 0", "value 1", "value 2"]);
  });
});

test("a source that fails aborts the running callbacks, and is not closed again", async () => {
  const { calls, f } = gated();
  const iterator = { next: vi.fn().mockResolvedValueOnce({ value: 1 }).mockRejectedValue("broken"), return: vi.fn() };
  await expect(mapAsync({ [Symbol.asyncIterator]: () => iterator }, f)).rejects.toBe("broken");
  expect(calls[0].signal.aborted).toBe(true);
  expect(iterator.return).not.toHaveBeenCalled();
});

test.each([never, () => Promise.reject("cannot close")])(
  "a source that will not close neither hides nor holds up a failure",
  async (close) => {
    const source = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: close }) };
    await expect(mapAsync(source, () => Promise.reject("first"), { concurrency: 1 })).rejects.toBe("first");
  },
);

test.each([false, true])("an abort closes a stream that has stalled, with drain %s", async (drain) => {
  const cancel = vi.fn();
  const [node, web] = [new PassThrough(), new ReadableStream({ cancel })];
  for (const source of [node, web])
    await expect(mapAsync(source, String, { signal: AbortSignal.timeout(1), drain })).rejects.toThrow("timeout");
  expect([node.destroyed, web.locked, cancel.mock.calls.length]).toEqual([true, false, 1]);
});

test.each([[[1, 2]], [[1, 2].values()]])(
  "with drain, the first failure is reported when the running callbacks have ended",
  async (source) => {
    const { calls, f } = gated();
    const report = vi.fn();
    const pending = mapAsync(source, f, { drain: true }).catch(report);
    calls[1].reject("first");
    await tick();
    expect([calls[0].signal.aborted, report.mock.calls]).toEqual([true, []]);
    calls[0].reject("second");
    await pending;
    expect(report.mock.calls).toEqual([["first"]]);
  },
);

test("progress counts up to the total, which a pulled source does not have", async () => {
  const onProgress = vi.fn();
  await mapAsync({ a: 1, b: 2 }, String, { onProgress });
  await mapAsync([1].values(), String, { onProgress });
  expect(onProgress.mock.calls.flat()).toEqual([
    { completed: 1, total: 2 },
    { completed: 2, total: 2 },
    { completed: 1, total: undefined },
  ]);
  await expect(mapAsync([1], String, { onProgress: () => resultOrThrow(err("bar")) })).rejects.toBe("bar");
});

test("all and allSettled observe every promise, whatever goes wrong", async () => {
  const promises = () => ({ slow: tick("late"), bad: Promise.reject("no"), plain: 1 });
  await expect(all(promises(), { concurrency: 1 })).rejects.toBe("no");
  await expect(all(promises(), { concurrency: 0 })).rejects.toThrow("at concurrency");
  await expect(allSettled(promises(), { signal: AbortSignal.abort("early") })).rejects.toBe("early");
  expect(await allSettled(promises(), { concurrency: 1 })).toEqual({
    slow: { status: "fulfilled", value: "late" },
    bad: { status: "rejected", reason: "no" },
    plain: { status: "fulfilled", value: 1 },
  });
});

test("every entry point refuses a result that would be taken for a promise", async () => {
  const then = vi.fn();
  const record = (then) => ({ then });
  for (const pending of [
    () => all(record(Promise.resolve(then))),
    () => mapAsync(record(1), () => then),
    () => filterAsync(record(then), () => true),
    () => traverseBatched(records, record(1), () => [then]),
    () => runTask(traverse(records, concurrentTasks(), record(1), () => sequentialTasks.of(then))),
    () => traverse(records, concurrentlyUntil(identity), record(1), () => then),
  ]) {
    await expect(pending()).rejects.toThrow(/thenable/);
  }
  expect(then).not.toHaveBeenCalled();
});
