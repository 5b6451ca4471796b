import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import {
  concurrently,
  concurrentTasks,
  forEachAsync,
  mapAsync,
  runTask,
  sequentially,
  sequentialTasks,
  stream,
  task,
  traverseBatched,
} from "@wend/async";
import { foldM, traverse } from "@wend/core";
import { afterEach, describe, expect, test, vi } from "vitest";
import { counted, never } from "../../../tooling/src/gates.fixture.js";

const now = performance.now.bind(performance);
const list = Array.from({ length: 300 }, (_, i) => i);

function burn(ms) {
  for (const end = now() + ms; now() < end; );
}

describe("a deadline gets its turn among callbacks that never really wait", () => {
  test.each(
    Object.entries({
      "no limit": (f, signal) => mapAsync(list, f, { signal }),
      "a limit": (f, signal) => traverse(arrays, concurrently({ concurrency: 4, signal }), list, f),
      "a generator": (f, signal) => forEachAsync(list.values(), f, { concurrency: 1, signal }),
      "a fold": (f, signal) => foldM(arrays, sequentially({ signal }), list, 0, f),
      batches: (f, signal) => traverseBatched(arrays, list, async () => [await f()], { size: 1, signal }),
      "a stream": (f, signal) => mapAsync(stream(list, f, { concurrency: 2, signal }), String),
      "a stream's source": (f, signal) => {
        const slow = { [Symbol.iterator]: () => ({ next: () => ({ value: f() }) }) };
        return stream(slow, never, { concurrency: 1, buffer: 299, signal }).next();
      },
      "sequential Tasks": (f, signal) =>
        runTask(
          traverse(arrays, sequentialTasks, list, () => task(f)),
          { signal },
        ),
      "concurrent Tasks": (f, signal) =>
        runTask(
          traverse(arrays, concurrentTasks(), list, () => task(f)),
          { signal },
        ),
    }),
  )("%s", async (_, run) => {
    const f = vi.fn(async () => burn(3));
    await expect(run(f, AbortSignal.timeout(20))).rejects.toThrow("timeout");
    expect(f.mock.calls.length).toBeLessThan(50);
  });
});

describe("under fake timers", () => {
  afterEach(() => vi.useRealTimers());
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  test("a long generator ends, though the clock moves and no timer is run", async () => {
    vi.useFakeTimers();
    const f = async (n) => n % 100 || burn(2) || vi.setSystemTime(Date.now() + 1000);
    expect(await mapAsync(counted("sync", 3000).source, f, { concurrency: 2 })).toHaveLength(3000);
  });

  test("running the timers out ends work that pauses", async () => {
    vi.useFakeTimers();
    const f = async (n) => (n % 10 ? burn(3) : sleep(100));
    const pending = mapAsync(list.slice(0, 40), f, { concurrency: 1, signal: new AbortController().signal });
    await vi.runAllTimersAsync();
    expect(await pending).toHaveLength(40);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("a failure is reported, though the source will not close", async () => {
    vi.useFakeTimers();
    const source = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: never }) };
    await expect(mapAsync(source, () => Promise.reject("first"), { concurrency: 1 })).rejects.toBe("first");
    expect(vi.getTimerCount()).toBe(0);
  });
});

test("work that lets the event loop turn is never paused", async () => {
  const finish = [];
  const f = () => new Promise((resolve) => finish.push(resolve));
  const pending = mapAsync([1, 2, 3, 4], f, { concurrency: 1, signal: new AbortController().signal });
  for (let started = 1; started < 4; started++) {
    await tick();
    await tick();
    burn(6);
    finish.at(-1)();
    await undefined;
    expect(finish).toHaveLength(started + 1);
  }
  finish.at(-1)();
  await pending;
});

describe("in other runtimes", () => {
  afterEach(() => {
    vi.restoreAllMocks();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
  const loadAgain = () => {
    vi.resetModules();
    return import("@wend/async");
  };

  test("a deadline gets its turn though the clock stands still", async () => {
    vi.spyOn(performance, "now").mockReturnValue(0);
    const f = vi.fn(async () => burn(1));
    const pending = forEachAsync(counted("sync", 1000).source, f, { concurrency: 1, signal: AbortSignal.timeout(20) });
    await expect(pending).rejects.toThrow("timeout");
    expect(f.mock.calls.length).toBeLessThan(500);
  });

  test("a clock that stands still does not keep a thousand callbacks from starting at once", async () => {
    vi.spyOn(performance, "now").mockReturnValue(0);
    const f = vi.fn();
    const pending = forEachAsync(counted("sync", 1000).source, f);
    expect(f).toHaveBeenCalledTimes(1000);
    await pending;
  });

  test.each(["before", "after"])("with no MessageChannel, work ends if timers are faked %s loading", async (when) => {
    vi.stubGlobal("MessageChannel", undefined);
    if (when === "before") vi.useFakeTimers();
    const { mapAsync } = await loadAgain();
    if (when === "after") vi.useFakeTimers();
    expect(await mapAsync(list.values(), async () => burn(0.3), { concurrency: 1 })).toHaveLength(300);
    const source = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: never }) };
    await expect(mapAsync(source, () => Promise.reject("first"), { concurrency: 1 })).rejects.toBe("first");
    expect(vi.getTimerCount()).toBe(0);
  });
});
