import { setImmediate as tick } from "node:timers/promises";
import { inspect } from "node:util";
import { arrays } from "@wend/array";
import {
  concurrently,
  concurrentlyUntil,
  concurrentTasks,
  filterAsync,
  forEachAsync,
  mapAsync,
  sequentially,
  stream,
  traverseBatched,
} from "@wend/async";
import { foldM, traverse, traverseVoid } from "@wend/core";
import { err, firstError, ok } from "@wend/result";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { gated } from "../../../tooling/src/gates.fixture.js";

describe("a context is an ordinary object", () => {
  const withContext = async (use) => (await mapAsync([0], (_n, _key, context) => [use(context)]))[0][0];

  test("its signal can be replaced, deleted and frozen", async () => {
    const { signal } = new AbortController();
    expect(await withContext((context) => Object.assign(context, { signal }).signal)).toBe(signal);
    expect(await withContext((context) => delete context.signal && "signal" in context)).toBe(false);
    expect(await withContext((context) => Object.freeze(context).signal)).toBeInstanceOf(AbortSignal);
    expect(await withContext((context) => Object.getOwnPropertyDescriptor(context, "signal").value)).toBeInstanceOf(
      AbortSignal,
    );
    expect(await withContext(Reflect.ownKeys)).toEqual(["signal"]);
  });

  test("it prints its signal, before and after that is read", async () => {
    expect(await withContext(inspect)).toBe("{ signal: AbortSignal { aborted: false } }");
    expect(await withContext((context) => context.signal && inspect(context))).toBe(
      "{ signal: AbortSignal { aborted: false } }",
    );
  });

  test("a signal that was joined to its own still hears a sibling's failure", async () => {
    const contexts = [];
    const f = async (n, _, context) => {
      context.signal = AbortSignal.any([context.signal, new AbortController().signal]);
      contexts.push(context);
      await (n ? Promise.reject("no") : tick());
    };
    await expect(mapAsync([0, 1], f)).rejects.toBe("no");
    expect(contexts[0].signal.reason).toBe("no");
  });
});

describe.each([
  ["at once", () => undefined],
  ["after a microtask", async () => {}],
  ["after a turn", tick],
])("an error thrown %s has the caller in its stack", (when, pause) => {
  // The first callbacks start on the caller's own stack, below more frames than the ten that a trace shows.
  beforeEach(() => {
    Error.stackTraceLimit = when === "at once" ? 20 : 10;
  });
  const { stackTraceLimit } = Error;
  afterEach(() => Object.assign(Error, { stackTraceLimit }));

  const failAt = (bad) => async (n) => {
    const pending = pause();
    if (pending) await pending;
    if (n === bad) throw new Error("no");
    return ok(n);
  };
  test.each(
    Object.entries({
      mapAsync: (f) => mapAsync([1, 2, 3], f),
      "a limit": (f) => forEachAsync([1, 2, 3], f, { concurrency: 1 }),
      "a generator": (f) => filterAsync([1, 2, 3].values(), f, { concurrency: 2 }),
      traverse: (f) => traverse(arrays, concurrently({ concurrency: 2 }), [1, 2, 3], f),
      traverseVoid: (f) => traverseVoid(arrays, sequentially, [1, 2, 3], f),
      concurrentlyUntil: (f) => traverse(arrays, concurrentlyUntil(firstError), [1, 2, 3], f),
      foldM: (f) => foldM(arrays, sequentially, [1, 2, 3], 0, (_total, n) => f(n)),
      traverseBatched: (f) => traverseBatched(arrays, [1, 2, 3], async ([n]) => [await f(n)], { size: 1 }),
    }),
  )("%s", async (_name, run) => {
    async function theCaller(bad) {
      await run(failAt(bad));
    }
    for (const bad of [1, 3]) expect((await theCaller(bad).catch((error) => error)).stack).toContain("theCaller");
  });
});

test.each([
  ["mapAsync", (f, options) => mapAsync([1, 2, 3, 4], f, options), (call) => call.reject("no")],
  ["stream", (f, options) => stream([1, 2, 3, 4], f, options).next(), (call) => call.reject("no")],
  [
    "concurrentlyUntil",
    (f, options) => traverse(arrays, concurrentlyUntil(firstError, options), [1, 2, 3, 4], f),
    (call) => call.resolve(err("no")),
  ],
])("with drain, %s counts the callbacks that succeed after a failure", async (_, run, fail) => {
  const { calls, f } = gated();
  const onProgress = vi.fn();
  const pending = run(f, { drain: true, onProgress }).catch(err);
  for (const [i, settle] of [
    [2, fail],
    [0, (call) => call.resolve(ok(1))],
    [1, fail],
    [3, (call) => call.resolve(ok(4))],
  ]) {
    settle(calls[i]);
    await tick();
  }
  expect(await pending).toEqual(err("no"));
  expect(onProgress.mock.calls.map(([{ completed }]) => completed)).toEqual([1, 2]);
});

describe("a near miss of an option", () => {
  const { signal } = new AbortController();
  const batched = (options) => traverseBatched(arrays, [1], (ids) => ids, options);
  const streamed = (options) => stream([1], String, options).next();
  const mapped = (options) => mapAsync([1], String, options);
  const common = [mapped, batched, streamed, concurrently, concurrentTasks];

  test.each([
    [{ concurency: 2 }, "concurrency", common],
    [{ Concurrency: 2 }, "concurrency", common],
    [{ maxConcurrent: 2 }, "concurrency", common],
    [{ singal: signal }, "signal", common],
    [{ abortSignal: signal }, "signal", common],
    [{ onprogress: String }, "onProgress", common],
    [{ drian: true }, "drain", common],
    [{ batchSize: 2 }, "concurrency", [mapped, streamed]],
    [{ batchSize: 2 }, "size", [batched]],
    [{ dedup: true }, "dedupe", [batched]],
    [{ backpressure: 2 }, "buffer", [streamed]],
    [{ preserveOrder: false }, "ordered", [streamed]],
  ])("%j is refused, and names %s", async (options, name, runs) => {
    for (const run of runs) {
      const outcome = expect((async () => run(options))());
      await outcome.rejects.toThrow(`got "${Object.keys(options)[0]}": use ${name}`);
    }
  });

  test.each([
    [{ stopOnError: false }, 'got "stopOnError": use mapSettled'],
    [{ rate: { calls: 1, per: 10 } }, 'got "rate": pass { limiter'],
  ])("%j belongs elsewhere, and both builds refuse it", async (options, message) => {
    for (const run of common) await expect((async () => run(options))()).rejects.toThrow(message);
  });

  test.each([
    { limit: 10, offset: 5, train: true, order: "asc", signals: [], timeout: 3, dryRun: true, constructor: 1 },
    { concurrency: 2, size: 1, batchSize: 100 },
    { stopOnError: true },
  ])("%j is a wider object, and is taken", async (options) => {
    for (const run of common) expect(await run(options)).toBeDefined();
  });
});
