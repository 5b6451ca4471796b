import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { limiter, mapAsync, retrying } from "@wend/async";
import { MismatchError } from "@wend/kernel";
import { batched, lookUp } from "@wend/populate";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const echo = (ids) => ids.map((id) => ({ id }));
const outcomes = async (promises) =>
  (await Promise.allSettled(promises)).map(({ value, reason }) => reason?.message ?? reason ?? value);

function users(options = {}, answer = echo) {
  const load = vi.fn(answer);
  return { load, user: batched(load, { by: "id", ...options }), queries: () => load.mock.calls.map(([ids]) => ids) };
}

/** A loader whose calls end when the test says so. */
function held(options) {
  const calls = [];
  const hold = (ids, { signal }) => new Promise((resolve) => calls.push({ signal, answer: () => resolve(echo(ids)) }));
  const started = (count) => vi.waitUntil(() => calls.length === count, { interval: 1 });
  return { ...users(options, hold), calls, started };
}

test("calls share a query until the microtasks have drained, and nothing is kept", async () => {
  const { user, queries } = users();
  const late = async () => {
    for (let i = 0; i < 1000; i++) await undefined;
    return user(3);
  };
  expect(await Promise.all([user(1), user(2), user(1), user(null), late()])).toEqual([
    ...echo([1, 2, 1]),
    null,
    { id: 3 },
  ]);
  await user(1);
  expect(await user(undefined)).toBe(null);
  expect(queries()).toEqual([[1, 2, 3], [1]]);
});

test("maxWait gathers from the first call, and a full batch goes early", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { user, queries } = users({ maxWait: 50, size: 3 });
  for (const [id, wait] of [
    [1, 30],
    [2, 19],
    [2, 1],
    [3, 5],
    [4, 5],
    [5, 0],
    [5, 0],
  ]) {
    user(id);
    if (wait) await vi.advanceTimersByTimeAsync(wait);
  }
  await vi.advanceTimersByTimeAsync(1);
  expect([queries(), vi.getTimerCount()]).toEqual([
    [
      [1, 2],
      [3, 4, 5],
    ],
    0,
  ]);
});

test("a mistake in one key fails its callers, and one in a call fails that call's", async () => {
  const answers = { 1: () => [{}, new Error("locked"), null], 4: () => Promise.reject("down"), 7: () => [] };
  const { user } = users({ by: undefined, inOrder: true, size: 3 }, ([first]) => answers[first]());
  expect(await outcomes([1, 2, 3, 4, 5, 6, 7, 2, Promise.resolve()].map(user))).toEqual([
    {},
    "locked",
    "Expected a row for the key 3, got undefined: pass missing: () => null if a row may be gone",
    ...["down", "down", "down"],
    expect.stringContaining("1 answer from the loader"),
    "locked",
    expect.stringContaining("it cannot be a promise"),
  ]);
});

test("each caller gets an array or a stand-in of its own, from the cache too", async () => {
  for (const options of [{ many: true }, { missing: () => [] }]) {
    const { user } = users({ ...options, cache: true }, () => []);
    const all = [...(await Promise.all([user(1), user(1)])), await user(1)];
    expect([all, new Set(all).size]).toEqual([[[], [], []], 3]);
  }
});

describe("the cache", () => {
  test("keeps rows until they are forgotten", async () => {
    const { user, queries } = users({ cache: true });
    const both = () => Promise.all([user([1]), user([2])]);
    await both();
    user.forget(undefined);
    await both();
    user.forget([1]);
    await both();
    user.forget();
    await both();
    expect(queries()).toEqual([[[1], [2]], [[1]], [[1], [2]]]);
    expect(users().user.forget(1)).toBe(undefined);
  });

  test("goes by dedupe", async () => {
    const { user, queries } = users({ cache: true, dedupe: (id) => id.toString() });
    await user(1);
    await user("1");
    user.forget(1n);
    user.forget(null);
    await user("1");
    expect(queries()).toEqual([[1], ["1"]]);
  });

  test("keeps no failure", async () => {
    const missing = () => {
      throw new Error("gone");
    };
    for (const [options, first] of [
      [{}, () => Promise.reject("down")],
      [{}, () => []],
      [{ missing }, () => []],
    ]) {
      const { user, load } = users({ ...options, cache: true });
      load.mockImplementationOnce(first);
      await expect(user(1)).rejects.toBeDefined();
      expect(await user(1)).toEqual({ id: 1 });
    }
  });

  test("shares a running query, but not one from before a forget", async () => {
    const { user, calls, started } = held({ cache: true });
    const controller = new AbortController();
    const before = outcomes([user(1, controller)]);
    await started(1);
    user.forget(1);
    const after = user(1);
    await started(2);
    controller.abort("left");
    const joined = user(1);
    calls[1].answer();
    expect([await before, await after, await joined, calls.length]).toEqual([["left"], { id: 1 }, { id: 1 }, 2]);
  });
});

describe("an aborted caller", () => {
  test("is not asked for, and leaves no listener", async () => {
    const { user, queries } = users({ cache: true });
    const [leaving, staying] = [new AbortController(), new AbortController()];
    const all = [user(1, leaving), user(2, leaving), user(2, staying), user(3, { signal: AbortSignal.abort("early") })];
    leaving.abort("left");
    expect(await outcomes(all)).toEqual(["left", "left", { id: 2 }, "early"]);
    await user(1);
    expect(queries()).toEqual([[2], [1]]);
    for (const { signal } of [leaving, staying]) expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("leaves, and the loader's signal aborts when all have", async () => {
    const { user, calls, started } = held({ cache: true });
    const controllers = [0, 1, 2, 3].map(() => new AbortController());
    const first = outcomes([user(1, controllers[0]), user(1, controllers[1]), user(2, controllers[2])]);
    controllers[0].abort("0");
    await started(1);
    const joined = outcomes([user(1, controllers[3])]);
    for (const i of [1, 2]) controllers[i].abort(`${i}`);
    expect([await first, calls[0].signal.aborted]).toEqual([["0", "1", "2"], false]);
    controllers[3].abort("3");
    const again = user(1);
    expect([await joined, calls[0].signal.reason]).toEqual([["3"], "3"]);
    await started(2);
    calls[1].answer();
    expect(await again).toEqual({ id: 1 });
  });

  test("gets no stand-in, and no query if it was the last of its call", async () => {
    const [missing, controller] = [vi.fn(), new AbortController()];
    const { user, queries } = users({ size: 1, missing }, () => {
      controller.abort("left");
      return [];
    });
    expect(await outcomes([user(1, controller), user(1), user(2, controller)])).toEqual(["left", undefined, "left"]);
    expect([queries(), missing.mock.calls]).toEqual([[[1]], [[1]]]);
  });

  test("is told from a key that has a signal", async () => {
    const key = { signal: AbortSignal.abort() };
    expect(await users().user(key)).toEqual({ id: key });
  });
});

describe("under a limiter", () => {
  test.each([
    ["as the callback", (user) => user],
    ["with no context, before an await", (user) => (id) => user(id)],
    ["with its context, after an await", (user) => (id, _, context) => sleep(id % 2).then(() => user(id, context))],
    ["from inside another limiter", (user) => (id, _, context) => limiter(1).run((own) => user(id, own), context)],
    ["wrapped in retrying", (user) => retrying(user)],
  ])("callers that hold all its slots lend one: %s", async (_, callback) => {
    const db = limiter(2);
    const running = [];
    const flaky = vi.fn((ids) => running.push(db.running) && echo(ids)).mockRejectedValueOnce("busy");
    const user = batched(retrying(flaky, { delay: 0 }), { by: "id", limiter: db });
    const all = Promise.all([user(9), mapAsync([1, 2, 3, 4, 5], callback(user), { limiter: db })]);
    expect((await all).flat()).toEqual(echo([9, 1, 2, 3, 4, 5]));
    await db.idle();
    expect(Math.max(...running)).toBe(2);
  });

  test("a holder that joins a waiting query lends its slot, and one that has left or does not wait lends none", async () => {
    const db = limiter(1);
    const { user, queries } = users({ limiter: db, cache: true });
    const outside = user(1);
    await db.run(async (context) => {
      await vi.waitUntil(() => db.waiting === 1, { interval: 1 });
      const controller = new AbortController();
      const left = user(1, { ...context, signal: controller.signal });
      controller.abort("left");
      const pending = user(1, context);
      await outcomes([left]);
      await sleep(5);
      expect(queries()).toEqual([]);
      await pending;
    });
    expect([await outside, queries(), db.waiting]).toEqual([{ id: 1 }, [[1]], 0]);
  });

  test("a query is charged once, with its cost and key, however many callers offer a slot", async () => {
    const db = limiter(3, { rate: { cost: 9, per: 60_000 }, perKey: { concurrency: 3 } });
    const measures = { limiter: db, keyOf: () => "users" };
    const { user, queries } = users({ ...measures, costOf: (ids) => ids.length });
    await mapAsync([1, 2, 3], user, measures);
    await Promise.all([4, 5, 6].map(user));
    await expect(Promise.all(Array.from({ length: 10 }, (_, id) => user(id)))).rejects.toThrow("a cost of at most 9");
    expect(queries()).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ]);
  });

  test("a limiter of the user's own is asked once", async () => {
    const run = vi.fn(async (f) => f({}));
    await Promise.all([1, 2].map(users({ limiter: { run } }).user));
    expect(run).toHaveBeenCalledTimes(1);
  });
});

test("the loader runs in its first caller's async context", async () => {
  const storage = new AsyncLocalStorage();
  const whose = batched((ids) => ids.map(() => storage.getStore()), { inOrder: true });
  expect(await Promise.all(["a", "b"].map((name) => storage.run(name, whose, name)))).toEqual(["a", "a"]);
});

test("bad arguments are named", () => {
  const { user } = users();
  expect(() => lookUp("id", user)).toThrow("give lookUp the loader that you gave to batched");
  for (const [given, message] of [
    [[user], "give batched the loader"],
    [[{}], "the order is loader, options"],
    [
      [echo, { maxBatchSize: 2 }],
      "batched takes by, inOrder, many, missing, size, dedupe, maxWeight, weightOf, maxWait",
    ],
    [[echo, { missing: "drop" }], "a function of the key at missing"],
    [[echo, { maxWait: Infinity }], "at maxWait"],
    [[echo, { maxWait: "5" }], "at maxWait"],
    [[echo, { cache: new Map() }], "a boolean at cache"],
    [[echo, { limiter: {} }], "what limiter(n) gives"],
    [[echo, { costOf: 1 }], "a function at costOf"],
  ])
    expect(() => batched(...given)).toThrow(message);
});

test("a bare signal is refused", () => expect(users().user(1, AbortSignal.abort())).rejects.toThrow("pass { signal }"));

test("no error of its own has an array as its path, which graphql-js would take for a located error", async () => {
  const own = new MismatchError("a thing", 1, ["deep"]);
  const calls = [
    users({}, () => []).user(1),
    users().user(Promise.resolve()),
    users({ missing: async () => 1 }, () => []).user(1),
  ];
  for (const { reason } of await Promise.allSettled(calls))
    expect([reason.name, Array.isArray(reason.path), [...reason.path]]).toEqual(["MismatchError", false, []]);
  await expect(users({}, () => Promise.reject(own)).user(1)).rejects.toMatchObject({ path: ["deep"] });
});

test("a query that waits to try again keeps its slot, since callers that would take it may join that query", async () => {
  const db = limiter(1);
  const flaky = vi.fn(echo).mockRejectedValueOnce("busy");
  let inside;
  const onRetry = () => {
    inside = db.run((context) => user(1, context));
  };
  const user = batched(retrying(flaky, { delay: 2, onRetry }), { by: "id", limiter: db, cache: true });
  expect([await user(1), await inside]).toEqual(echo([1, 1]));
});

test("a caller that has left before its query was sent lends no slot to it", async () => {
  const db = limiter(2);
  const { user, queries } = users({ limiter: db });
  const controller = new AbortController();
  const leaving = async (context) => {
    await outcomes([user(1, { ...context, signal: controller.signal })]);
    await sleep(10);
    return queries();
  };
  const all = Promise.all([db.run(leaving), db.run(() => sleep(20)), user(1)]);
  controller.abort();
  expect(await all).toEqual([[], undefined, { id: 1 }]);
});
