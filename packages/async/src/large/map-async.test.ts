import { getEventListeners } from "node:events";
import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import { concurrentlyUntil, concurrentTasks, mapAsync, runTask, stream, task, traverseBatched } from "@wend/async";
import { sequence, traverse } from "@wend/core";
import { allPresent, someIf } from "@wend/option";
import { expect, test } from "vitest";
import { counted } from "../../../tooling/src/gates.fixture.js";

test.each([1, 8, Infinity])("100,000 callbacks that finish synchronously, with a limit of %s", async (concurrency) => {
  for (const source of [new Array(100_000).fill(1), counted("sync", 100_000).source]) {
    expect((await mapAsync(source, (_, i) => i, { concurrency })).at(-1)).toBe(99_999);
  }
});

test("thousands of calls on one long-lived signal leave no listener", async () => {
  const { signal } = new AbortController();
  const runs = [
    (f) => mapAsync([1].values(), f, { signal }),
    (f) => traverse(arrays, concurrentlyUntil(allPresent, { signal }), [1], async () => someIf(await f(), 1)),
    (f) => stream([1, 2], f, { signal }).next(),
    (f) => traverseBatched(arrays, [1], f, { signal }),
    (f) => runTask(sequence(arrays, concurrentTasks({ signal }), [task(f)]), { signal }),
  ];
  const calls = Array.from({ length: 3000 }, (_, i) => runs[i % 5](async () => (i % 2 ? Promise.reject(i) : false)));
  await Promise.allSettled(calls);
  await tick();
  expect(getEventListeners(signal, "abort")).toEqual([]);
});
