import { getEventListeners } from "node:events";
import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import { concurrently, sequentially } from "@wend/async";
import { foldM, traverse, traverseVoid } from "@wend/core";
import { iterables } from "@wend/iterable";
import { records } from "@wend/record";
import { expect, onTestFinished, test, vi } from "vitest";

test.each([0, -1, 1.5, Number.NaN, "2", null, -Infinity, true])(
  "a concurrency of %s is an error that names the option",
  (concurrency) => {
    expect(() => concurrently({ concurrency })).toThrow("Expected a positive integer at concurrency, got");
  },
);

test("other bad options are named", () => {
  expect(() => concurrently(4)).toThrow("Expected options, got 4");
  expect(() => sequentially({ signal: new AbortController() })).toThrow(
    "Expected a signal at signal, got AbortController",
  );
  expect(() => concurrently({ onProgress: 1 })).toThrow("at onProgress");
  expect(() => concurrently({ drain: "yes" })).toThrow("at drain");
});

test("values land in place when they settle out of order", async () => {
  const finish = [];
  const pending = traverse(
    arrays,
    concurrently(),
    ["a", "b"],
    (x) => new Promise((resolve) => finish.push(() => resolve(x))),
  );
  finish[1]();
  await tick();
  finish[0]();
  expect(await pending).toEqual(["a", "b"]);
});

test("a context can be spread, and its signal is aborted even if first read after the failure", async () => {
  const contexts = [];
  const pending = traverse(
    arrays,
    concurrently(),
    [0, 1],
    (n, _, context) => contexts.push(context) && (n ? Promise.reject("no") : new Promise(() => {})),
  );
  await expect(pending).rejects.toBe("no");
  expect({ ...contexts[0] }.signal.reason).toBe("no");
  expect(contexts[0].signal).toBe(contexts[0].signal);
});

test("hundreds of callbacks and traversals listen with no warning", async () => {
  const warn = vi.fn();
  process.on("warning", warn);
  onTestFinished(() => process.off("warning", warn));
  const controller = new AbortController();
  const effect = concurrently({ signal: controller.signal });
  const heard = vi.fn();
  const listen = (_n, _key, { signal }) => new Promise(() => signal.addEventListener("abort", heard));
  const pending = traverse(arrays, effect, new Array(30), () => traverse(arrays, effect, new Array(30), listen));
  controller.abort("enough");
  await expect(pending).rejects.toBe("enough");
  await tick();
  expect(heard).toHaveBeenCalledTimes(900);
  expect(warn).not.toHaveBeenCalled();
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
});

test("a callback that aborts the signal stops the ones after it", async () => {
  const controller = new AbortController();
  const f = vi.fn(() => controller.abort("now"));
  await expect(traverse(arrays, concurrently(controller), [1, 2], f)).rejects.toBe("now");
  expect(f).toHaveBeenCalledOnce();
});

test("a rebuilt record with a `then` function rejects, and its `then` is not called", async () => {
  const then = vi.fn();
  const record = (then) => ({ then });
  await expect(traverse(records, concurrently(), record(1), () => then)).rejects.toThrow(/thenable/);
  expect(then).not.toHaveBeenCalled();
  expect(await traverse(records, concurrently(), record(1), String)).toEqual(record("1"));
});

test("an abort ends a fold whose step never settles", async () => {
  const controller = new AbortController();
  const pending = foldM(arrays, sequentially({ signal: controller.signal }), [1], 0, () => new Promise(() => {}));
  controller.abort("enough");
  await expect(pending).rejects.toBe("enough");
});

test("a failure that arrives by timer ends an endless source with no limit", async () => {
  function* naturals() {
    for (let n = 0; ; n++) yield n;
  }
  const f = (n) => n || new Promise((_, reject) => setTimeout(reject, 1, "late"));
  await expect(traverseVoid(iterables, concurrently(), naturals(), f)).rejects.toBe("late");
});

test.each([{}, { concurrency: 4 }, { onProgress() {} }])(
  "with %j, a failure aborts only the callbacks that still run",
  async (options) => {
    const signals = [];
    const then = vi.fn((resolve) => resolve(1));
    const outcomes = [
      () => ({ then }),
      () => 1,
      () => new Promise((_, reject) => setTimeout(reject, 5, "late")),
      () => tick().then(() => Promise.reject("no")),
    ];
    const f = (outcome, _, { signal }) => signals.push(signal) && outcome();
    await expect(traverse(arrays, concurrently(options), outcomes, f)).rejects.toBe("no");
    expect([signals.slice(0, 3).map((signal) => signal.reason), then.mock.calls.length]).toEqual([
      [undefined, undefined, "no"],
      1,
    ]);
    await new Promise((resolve) => setTimeout(resolve, 10));
  },
);
