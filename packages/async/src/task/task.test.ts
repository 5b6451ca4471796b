import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import { attemptTask, concurrentTasks, runTask, sequentialTasks, task } from "@wend/async";
import { foldM, sequence, traverse, traverseVoid } from "@wend/core";
import { iterables } from "@wend/iterable";
import { describe, expect, test, vi } from "vitest";
import { counted, never } from "../../../tooling/src/gates.fixture.js";

const one = task(async () => 1);

test("a Task does nothing until it is run, and does it again each time", async () => {
  const work = vi.fn(async () => 1);
  const total = foldM(arrays, sequentialTasks, [1, 2], 0, (sum) => sequentialTasks.map(task(work), (n) => sum + n));
  await tick();
  expect(work).not.toHaveBeenCalled();
  expect([await runTask(total), await runTask(total), work.mock.calls.length]).toEqual([2, 2, 4]);
});

test("after an abort no later step starts, and attemptTask does not catch it", async () => {
  const controller = new AbortController();
  const later = vi.fn(() => one);
  const first = attemptTask(task(async () => controller.abort("enough")));
  await expect(runTask(sequentialTasks.flatMap(first, later), controller)).rejects.toBe("enough");
  await tick();
  expect(later).not.toHaveBeenCalled();
});

test("a failing Task aborts its siblings, and the limit holds back the rest", async () => {
  const signals = [];
  const f = (n) => task(({ signal }) => (signals.push(signal) && n ? Promise.reject("no") : never()));
  await expect(runTask(traverse(arrays, concurrentTasks({ concurrency: 2 }), [0, 1, 2], f))).rejects.toBe("no");
  expect([signals.length, signals[0].reason]).toEqual([2, "no"]);
});

test("with drain, a run ends only when its innermost step has", async () => {
  let ended = false;
  const slow = task(async () => {
    ended = await tick(true);
  });
  const both = sequence(arrays, concurrentTasks(), [slow, task(() => Promise.reject("no"))]);
  await expect(runTask(both, { drain: true })).rejects.toBe("no");
  expect(ended).toBe(true);
});

describe.each([
  ["sequentialTasks", sequentialTasks],
  ["concurrentTasks", concurrentTasks({ concurrency: 1 })],
])("%s over an iterator", (_, effect) => {
  test("is closed by an abort, even if the running step ignores it", async () => {
    const { counts, source } = counted("sync");
    await expect(
      runTask(
        traverseVoid(iterables, effect, source, () => task(never)),
        { signal: AbortSignal.timeout(1) },
      ),
    ).rejects.toThrow("timeout");
    expect(counts).toEqual({ pulled: 1, closed: 1 });
  });

  test("runs in full a second time", async () => {
    const work = vi.fn();
    const each = traverseVoid(iterables, effect, counted("sync", 3).source, () => task(work));
    await Promise.all([runTask(each), runTask(each)]);
    expect(work).toHaveBeenCalledTimes(6);
  });

  test("says so when a retry needs elements that a failure closed off", async () => {
    const work = vi.fn().mockRejectedValueOnce("flaky");
    const each = traverseVoid(iterables, effect, counted("sync", 3).source, () => task(work));
    await expect(runTask(each)).rejects.toBe("flaky");
    await expect(runTask(each)).rejects.toThrow("an earlier run closed");
  });
});

test("a promise in place of a Task is named", async () => {
  await expect(runTask(Promise.resolve(1))).rejects.toThrow("Expected a Task, got Promise");
  await expect(runTask(sequentialTasks.flatMap(one, async () => 1))).rejects.toThrow("Expected a Task, got Promise");
});
