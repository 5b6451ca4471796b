import { limiter, mapAsync, reportUsage, retrying } from "@wend/async";
import {
  BurstyRateLimiter,
  RateLimiterMemory,
  RateLimiterUnion,
  RLWrapperBlackAndWhite,
  RLWrapperTimeouts,
} from "rate-limiter-flexible";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { fromRateLimiter } from "./rate-limiter-flexible.js";

let origin = 0;
beforeEach(() => {
  vi.useFakeTimers();
  origin = performance.now();
});
afterEach(() => vi.useRealTimers());

const now = () => performance.now() - origin;
const memory = (points, more = {}) => new RateLimiterMemory({ points, duration: 1, ...more });
const under = (store, options?) => limiter(Infinity, { rate: fromRateLimiter(store, options) });
const consumed = async (store, key = "wend") => (await store.get(key))?.consumedPoints;

async function finished(promise) {
  promise.catch(() => {});
  await vi.advanceTimersByTimeAsync(20_000);
  return promise;
}

/** A store whose answers take `latency` to come back, and which fails while it has an `error`. */
function remote(store, latency) {
  const far = { points: store.points, duration: store.duration, error: undefined };
  far.consume = vi.fn((key, points) => {
    const answer = far.error ? Promise.reject(far.error) : store.consume(key, points);
    answer.catch(() => {});
    return new Promise((resolve) => setTimeout(resolve, latency)).then(() => answer);
  });
  return far;
}

test("two limiters share a store's points", async () => {
  const store = memory(3);
  const both = [under(store), under(store)].map((api) => mapAsync([1, 2, 3, 4], now, { limiter: api }));
  const starts = (await finished(Promise.all(both))).flat().sort((a, b) => a - b);
  expect(starts).toEqual([0, 0, 0, 1001, 1001, 1001, 2002, 2002]);
  expect(vi.getTimerCount()).toBe(0);
});

test("the store is asked only once the rolling rates agree", async () => {
  const store = remote(memory(100), 0);
  const api = limiter(Infinity, { rate: [fromRateLimiter(store), { calls: 1, per: 5000 }] });
  expect(await finished(mapAsync([1, 2, 3], now, { limiter: api }))).toHaveLength(3);
  expect(store.consume).toHaveBeenCalledTimes(3);
});

test("two shared rates both hold", async () => {
  const rate = [fromRateLimiter(memory(2)), fromRateLimiter(memory(3, { duration: 5 }))];
  const starts = mapAsync([1, 2, 3, 4], now, { limiter: limiter(9, { rate }) });
  expect(await finished(starts)).toEqual([0, 0, 1001, 5001]);
});

test("a cost is rounded up, a cost of 0 is free, and one that cannot fit is refused", async () => {
  const store = memory(10);
  const api = under(store, { by: "cost", key: "tokens" });
  await mapAsync([0.2, 0, 2.5], now, { limiter: api, costOf: (cost) => cost });
  expect(await consumed(store, "tokens")).toBe(4);
  await expect(api.run(now, { cost: 10.5 })).rejects.toThrow("a cost of at most 10");
});

test("a limiter does not ask for more than it knows is left, so it neither wastes points nor is blocked", async () => {
  const store = memory(10, { blockDuration: 15 });
  const starts = mapAsync([6, 6, 1], now, { limiter: under(store, { by: "cost" }), costOf: (cost) => cost });
  await vi.advanceTimersByTimeAsync(500);
  expect(await consumed(store)).toBe(6);
  expect(await finished(starts)).toEqual([0, 1001, 1001]);
});

test("a block is waited out", async () => {
  const store = memory(1, { blockDuration: 5 });
  await store.consume("wend");
  expect(await finished(under(store).run(now))).toBe(5001);
});

test("execEvenly spreads the starts", async () => {
  const starts = await finished(mapAsync([1, 2, 3, 4], now, { limiter: under(memory(4, { execEvenly: true })) }));
  expect(new Set(starts).size).toBe(4);
});

test("a quota that never refills fails the calls once it is spent", async () => {
  const api = under(memory(2, { duration: 0 }));
  const outcomes = await Promise.allSettled([1, 2, 3].map(() => api.run(now)));
  expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([
    0,
    0,
    expect.stringContaining('"wend" is spent and never refills'),
  ]);
});

test("each key has its own points in the store, and holds up no other", async () => {
  const store = memory(1);
  const api = limiter(9, { perKey: { rate: fromRateLimiter(store, { key: "host" }) } });
  const starts = mapAsync(["a", "a", 7], now, { limiter: api, keyOf: (key) => key });
  await vi.advanceTimersByTimeAsync(1);
  expect([await consumed(store, "host:a"), await consumed(store, "host:7")]).toEqual([1, 1]);
  expect(await finished(starts)).toEqual([0, 1001, 0]);
});

test.each([{}, Symbol("a"), null])("the key %o has no faithful text, and is refused", async (key) => {
  const api = limiter(9, { perKey: { rate: fromRateLimiter(memory(5)) } });
  await expect(api.run(now, { key })).rejects.toThrow("as the key of a shared rate");
  await expect(mapAsync(["a", key], now, { limiter: api, keyOf: (own) => own })).rejects.toThrow("shared rate");
  await api.idle();
});

test.each([
  [500, 1],
  [1500, 2],
])("after %i ms, a cancelled call's points and the next call make %i requests", async (gap, requests) => {
  const store = remote(memory(5), 10);
  const api = under(store);
  const controller = new AbortController();
  const cancelled = api.run(now, { signal: controller.signal });
  await vi.advanceTimersByTimeAsync(5);
  controller.abort("stop");
  await expect(cancelled).rejects.toBe("stop");
  await vi.advanceTimersByTimeAsync(gap);
  await finished(api.run(now));
  expect(store.consume).toHaveBeenCalledTimes(requests);
});

test("the points that were taken for an empty source go to the next call", async () => {
  const store = memory(5);
  const api = under(store);
  await mapAsync((function* () {})(), now, { limiter: api });
  await api.run(now);
  expect(await consumed(store)).toBe(1);
});

test("a store that is slower than its window still lets calls start", async () => {
  const starts = mapAsync([1, 2], now, { limiter: under(remote(memory(5), 3000)) });
  expect(await finished(starts)).toEqual([3000, 6000]);
});

test.each(["whole", "perKey"])("a failure of the store fails the waiters, and no later call: %s", async (where) => {
  const store = remote(memory(5), 10);
  const rate = fromRateLimiter(store);
  const api = limiter(2, where === "whole" ? { rate } : { perKey: { rate } });
  const work = vi.fn(() => "done");
  store.error = new Error("down");
  const outcomes = await finished(Promise.allSettled([1, 2, 3].map(() => api.run(retrying(work), { key: "a" }))));
  for (const { reason } of outcomes) expect(reason).toBe(store.error);
  expect([work.mock.calls.length, store.consume.mock.calls.length, api.running, api.waiting]).toEqual([0, 1, 0, 0]);
  store.error = undefined;
  expect(await finished(api.run(work, { key: "a" }))).toBe("done");
});

test("an abort ends the wait for a stalled store", async () => {
  const api = under({ points: 1, duration: 1, consume: () => new Promise(() => {}) });
  const controller = new AbortController();
  const all = mapAsync([1, 2], now, { limiter: api, signal: controller.signal });
  setTimeout(() => controller.abort("stop"), 100);
  await expect(finished(all)).rejects.toBe("stop");
  await api.idle();
});

test("the library's timeout wrapper is a store too", async () => {
  const store = new RLWrapperTimeouts({ limiter: memory(1), timeoutMs: 100 });
  expect(await finished(mapAsync([1, 2], now, { limiter: under(store) }))).toEqual([0, 1001]);
});

test("the wrapper with lists is a store too: a white key is free, and a black one is refused", async () => {
  const store = new RLWrapperBlackAndWhite({ limiter: memory(1), whiteList: ["wend:a"], blackList: ["wend:c"] });
  const api = limiter(9, { perKey: { rate: fromRateLimiter(store) } });
  const starts = mapAsync([..."aabb"], now, { limiter: api, keyOf: (key) => key });
  expect(await finished(starts)).toEqual([0, 0, 0, 1001]);
  await expect(api.run(now, { key: "c" })).rejects.toThrow('"wend:c" is closed: take the key off');
});

test.each([
  ["a reward", (store) => store.reward("wend", 1)],
  ["raised points", (store) => Object.assign(store, { points: 2 })],
  ["a deleted key", (store) => store.delete("wend")],
])("a call that waits for a long window sees %s", async (_, change) => {
  const store = memory(1, { duration: 15 });
  setTimeout(change, 3100, store);
  expect(await finished(mapAsync([1, 2], now, { limiter: under(store) }))).toEqual([0, 4000]);
});

test("a store that cannot be read is waited for", async () => {
  const store = Object.assign(memory(1, { duration: 5 }), { get: () => Promise.reject("down") });
  expect(await finished(mapAsync([1, 2], now, { limiter: under(store) }))).toEqual([0, 5001]);
});

test("the highest cost follows the store's points", async () => {
  const store = memory(5);
  const api = under(store, { by: "cost" });
  store.points = 9;
  await api.run(now, { cost: 9 });
  const waiting = api.run(now, { cost: 9 });
  store.points = 8;
  await expect(finished(waiting)).rejects.toThrow("a cost of at most 8");
});

const reporting =
  (cost, after = 10) =>
  async (context) => {
    await new Promise((resolve) => setTimeout(resolve, after));
    reportUsage(context, { cost });
  };

test.each([
  [8, 1.5, 2],
  [2, 12, 12],
  [0, 3, 3],
])("a guess of %d that turns out to be %d leaves %d points in the store", async (guess, cost, points) => {
  const store = memory(10, { duration: 60 });
  await finished(under(store, { by: "cost" }).run(reporting(cost), { cost: guess }));
  expect(await consumed(store)).toBe(points);
});

test("points that are given back go to a waiting call at once, but never to a later window", async () => {
  const store = memory(10, { duration: 5 });
  const api = under(store, { by: "cost" });
  api.run(reporting(1), { cost: 6 });
  api.run(reporting(0, 6000), { cost: 3 });
  const starts = [6, 6].map((cost) => api.run(now, { cost }));
  await vi.advanceTimersByTimeAsync(7000);
  expect([await Promise.all(starts), await consumed(store)]).toEqual([[10, 5001], 6]);
});

test("a higher cost that the store missed is paid with the next request", async () => {
  const store = memory(10, { duration: 60 });
  vi.spyOn(store, "penalty").mockRejectedValueOnce("down");
  const api = under(store, { by: "cost" });
  await finished(api.run(reporting(4)));
  await api.run(now);
  expect(await consumed(store)).toBe(5);
});

test("setting the rate keeps a shared one that stays, with what its running calls were charged", async () => {
  const store = memory(10, { duration: 60 });
  const shared = fromRateLimiter(store, { by: "cost" });
  const api = limiter(9, { rate: shared });
  setTimeout(() => Object.assign(api, { rate: [{ calls: 9, per: 1 }, shared] }), 5);
  await finished(api.run(reporting(1), { cost: 6 }));
  expect(await consumed(store)).toBe(1);
});

test("calls that are guessed at 0 wait once their real costs have spent the window", async () => {
  const ask = async (_item, _index, context) =>
    reporting(5)(context)
      .then(() => new Promise((resolve) => setTimeout(resolve, 1)))
      .then(now);
  const api = limiter(1, { rate: fromRateLimiter(memory(10), { by: "cost" }) });
  expect(await finished(mapAsync([1, 2, 3], ask, { limiter: api, costOf: () => 0 }))).toEqual([11, 22, 1022]);
});

test("points that the store has refused are given back, so a smaller call can have the rest", async () => {
  const store = memory(10, { duration: 5 });
  await store.consume("wend", 6);
  const large = under(store, { by: "cost" }).run(now, { cost: 6 });
  await vi.advanceTimersByTimeAsync(1);
  expect(await finished(Promise.all([large, under(store, { by: "cost" }).run(now, { cost: 4 })]))).toEqual([5001, 1]);
});

test("mistakes are named", () => {
  const parts = [memory(1), memory(2)];
  for (const wrong of [undefined, RateLimiterMemory, new RateLimiterUnion(...parts), new BurstyRateLimiter(...parts)])
    expect(() => fromRateLimiter(wrong)).toThrow("a rate limiter with points and a duration");
  expect(() => fromRateLimiter(memory(0))).toThrow("no call could ever start");
  expect(() => fromRateLimiter(memory(1), "maps")).toThrow("takes key and by");
  expect(() => fromRateLimiter(memory(1), { keyOf: String })).toThrow("a known option");
  expect(() => fromRateLimiter(memory(1), { key: String })).toThrow("a string");
  expect(() => fromRateLimiter(memory(1), { by: "points" })).toThrow('"calls" or "cost"');
});
