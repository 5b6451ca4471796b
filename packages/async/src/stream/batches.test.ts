import { PassThrough } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { batches, forEachAsync, mapAsync } from "@wend/async";
import { expect, onTestFinished, test, vi } from "vitest";
import { counted, gated } from "../../../tooling/src/gates.fixture.js";

const listed = (source) => mapAsync(source, (batch) => batch);

test.each(["sync", "async"])("a %s source is grouped, and read only as there is room", async (kind) => {
  expect(await listed(batches(counted(kind, 5).source, 2))).toEqual([[0, 1], [2, 3], [4]]);
  expect(await listed(batches(counted(kind, 0).source, 2))).toEqual([]);
  const { counts, source } = counted(kind);
  const { calls, f } = gated();
  const pending = forEachAsync(batches(source, 10), f, { concurrency: 2 });
  await tick();
  expect(counts.pulled).toBe(20);
  calls[0].reject("no");
  await expect(pending).rejects.toBe("no");
  expect(counts.closed).toBe(1);
});

test("maxWait counts from a batch's first item, also one that came while nobody was reading", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const items = [];
  const source = {
    [Symbol.asyncIterator]: () => ({ next: () => new Promise((resolve) => items.push((value) => resolve({ value }))) }),
  };
  const grouped = batches(source, 3, { maxWait: 100 });
  const got = [];
  const read = () => grouped.next().then(({ value }) => got.push(value));
  const after = async (ms, value) => {
    await vi.advanceTimersByTimeAsync(ms);
    if (value) items.shift()(value);
    await vi.advanceTimersByTimeAsync(0);
    return got.splice(0);
  };
  read();
  expect([await after(500, "a"), await after(60, "b"), await after(39), await after(1)]).toEqual([
    [],
    [],
    [],
    [["a", "b"]],
  ]);
  await after(10, "c");
  await after(70);
  read();
  expect([await after(29), await after(1)]).toEqual([[], [["c"]]]);
  await after(1, "d");
  await grouped.return();
  expect(vi.getTimerCount()).toBe(0);
});

test("if the source fails, what was read comes first", async () => {
  async function* source() {
    yield* [1, 2, 3];
    throw "broken";
  }
  const grouped = batches(source(), 2);
  const reads = await Promise.allSettled([0, 1, 2, 3].map(() => grouped.next()));
  expect(reads.map(({ value, reason }) => reason ?? value.value)).toEqual([[1, 2], [3], "broken", undefined]);
});

test("return ends a pending read, and closes a source that has stalled or was never read", async () => {
  const [stalled, unread] = [new PassThrough(), new PassThrough()];
  const grouped = batches(stalled, 2);
  const pending = grouped.next();
  await Promise.all([grouped.return(), batches(unread, 2).return()]);
  expect([(await pending).done, stalled.destroyed, unread.destroyed]).toEqual([true, true, true]);
});

test.each([
  [[1], 0, {}, "a positive integer as the size"],
  [[1], { size: 2 }, {}, "as the size, got Object"],
  [[1], 2, { maxWait: -1 }, "at maxWait"],
  [[1], 2, { maxwait: 1 }, "use maxWait"],
  [{}, 2, {}, "Expected an iterable"],
])("mistake %# rejects the first read", (source, size, options, message) =>
  expect(batches(source, size, options).next()).rejects.toThrow(message),
);
