import { arrays } from "@wend/array";
import * as async from "@wend/async";
import { limiter, mapAsync } from "@wend/async";
import { traverse } from "@wend/core";
import { firstError, ok } from "@wend/result";
import { describe, expect, test } from "vitest";

const one = async.task(() => 1);

describe.each(
  Object.entries({
    mapAsync: (options) => async.mapAsync([1], String, options),
    mapSettled: (options) => async.mapSettled([1].values(), String, options),
    findAsync: (options) => async.findAsync([1], Boolean, options),
    all: (options) => async.all([1], options),
    stream: (options) => async.mapAsync(async.stream([1], String, options), String),
    traverseBatched: (options) => async.traverseBatched(arrays, [1], (ids) => ids, options),
    crawl: (options) => async.crawl(1, (value) => ({ value, children: [] }), options),
    concurrently: async (options) => traverse(arrays, async.concurrently(options), [1], String),
    sequentially: async (options) => traverse(arrays, async.sequentially(options), [1], String),
    concurrentlyUntil: async (options) => traverse(arrays, async.concurrentlyUntil(firstError, options), [1], ok),
    concurrentTasks: async (options) => async.runTask(async.concurrentTasks(options).map2(one, one, Math.max)),
    runTask: (options) => async.runTask(one, options),
    run: (options) => async.limiter(1).run(() => 1, options),
  }),
)("%s", (_, run) => {
  test("refuses what is not its options", async () => {
    for (const [options, fix] of [
      [async.limiter(1), "pass { limiter }"],
      [new AbortController().signal, "pass { signal }"],
      [async.concurrently({ concurrency: 2 }), "an effect goes to traverse"],
      [Promise.resolve({ concurrency: 2 }), "await them first"],
      [() => {}, "pass { concurrency }"],
      [[2], "pass { concurrency }"],
    ])
      await expect(run(options)).rejects.toThrow(fix);
  });

  test("refuses a limit that stands alone", () =>
    expect(run({ limit: 2 })).rejects.toThrow('got "limit": use concurrency'));

  test.each([{ signal: null }, { limit: 2, offset: 0 }, { abortSignal: null }])("takes %j", async (options) => {
    expect(await run(options)).toEqual(await run({}));
  });
});

test.each([
  [{ costof: () => 1 }, 'got "costof": use costOf'],
  [{ keyof: () => 1 }, "use keyOf"],
  [{ rate: { calls: 1, per: 1 } }, "limiter(n, { rate })"],
  [{ rate: [{ cost: 1, per: 1 }] }, "limiter(n, { rate })"],
  [{ rate: { "~rate": {} } }, "limiter(n, { rate })"],
  [{ perKey: { concurrency: 1 } }, "limiter(n, { perKey })"],
  [{ perKey: { rate: { calls: 1, per: 1 } } }, "limiter(n, { perKey })"],
])("a limiter's option that would be ignored is refused (%#)", async (options, message) => {
  await expect(mapAsync([1], String, options)).rejects.toThrow(message);
  await expect(mapAsync([1], String, { ...options, limiter: limiter(1) })).rejects.toThrow(message);
  await expect(limiter(1).run(String, options)).rejects.toThrow(message);
});

test.each([
  { rate: 5 },
  { rate: { cost: 5, per: "hour" } },
  { rate: { amount: 5, per: 60 } },
  { rate: [] },
  { perKey: true },
  { perKey: { price: 1 } },
  { rate: { calls: 5, per: 0 } },
  { run: 1, waiting: 1 },
  { addEventListener: 1, aborted: false },
  { stopOnError: true },
  { limit: "5" },
  { concurrent: 2, concurrency: 2 },
  ...["isConcurrent", "parallelism", "xconcurrency", "concurrencyxx", "concurren", "connect"].map((name) => ({
    [name]: 2,
  })),
])("a wider object with %j keeps working", async (options) =>
  expect(await mapAsync([1], String, options)).toEqual(["1"]),
);

test("a name that only holds another name for an option is no mistake", async () => {
  const [{ signal }, api] = [new AbortController(), limiter(1)];
  const wider = {
    oldabortSignal: signal,
    abortSignals: signal,
    daylimit: api,
    limit_: 1,
    limits2: api,
    myprogress: String,
    progressBar: String,
  };
  expect(await mapAsync([1], String, { ...wider, run: String, addEventListener: String })).toEqual(["1"]);
  const streamed = async.stream([1], String, { keepOrders: true, unpreserveOrder: true });
  expect(await mapAsync(streamed, String)).toEqual(["1"]);
  expect(await async.traverseBatched(arrays, [1], (ids) => ids, { isParallel: 1, parallelism: 1 })).toEqual([1]);
});
