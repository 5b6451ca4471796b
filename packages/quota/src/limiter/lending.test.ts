import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import * as async from "@wend/async";
import { layer, traverse } from "@wend/core";
import { allErrors, ok } from "@wend/result";
import { describe, expect, test } from "vitest";
import { counting } from "../../../tooling/src/gates.fixture.js";

const { limiter, mapAsync, runTask, task, concurrentTasks } = async;

describe.each(
  Object.entries({
    run: (f, context) => context.limiter.run(f),
    "run with a signal": (f, context) => context.limiter.run(f, context),
    mapAsync: (f, context) => mapAsync([1, 2], f, context),
    findAsync: (f, context) => async.findAsync([1].values(), f, context),
    stream: (f, context) => async.stream([1], f, context).next(),
    traverse: (f, context) => traverse(arrays, layer(async.concurrently(context), allErrors), [1], () => f().then(ok)),
    traverseBatched: (f, context) => async.traverseBatched(arrays, [1], () => [f()], context),
    crawl: (f, context) => async.crawl(1, async () => ({ value: await f(), children: [] }), context),
    runTask: (f, context) => runTask(task(f), context),
  }),
)("nested %s", (_, nested) => {
  test("queues like anyone else while nothing waits for it", async () => {
    const api = limiter(2);
    const { count, work } = counting();
    const parent = (_n, _key, context) => {
      nested(work, context)
        .catch(() => {})
        .finally(() => {});
      return work();
    };
    await mapAsync(new Array(10).fill(0), parent, { limiter: api });
    await api.idle();
    expect([count.most, count.calls >= 20]).toEqual([2, true]);
  });

  test.each(
    Object.entries({
      returned: (pending) => pending,
      "awaited later": async (pending) => await tick().then(async () => await pending),
      "awaited after catch and finally": async (pending) => await pending.catch(String).finally(String),
      "in Promise.all": (pending) => Promise.all([tick(), pending]),
    }),
  )("is lent the slot when it is %s", async (_, wait) => {
    const { count, work } = counting();
    await limiter(1).run((context) => wait(nested(work, context)));
    expect(count.calls).toBeGreaterThan(0);
  });
});

test("nested work that took a free slot moves to its parent's when that begins to wait", async () => {
  const api = limiter(2);
  await api.run(async () => {
    const nested = api.run(() => tick().then(() => api.running));
    expect(api.running).toBe(2);
    expect(await nested).toBe(1);
  });
});

test("with lend: false the limit is never passed", async () => {
  for (const [lend, most] of [
    [true, 4],
    [false, 3],
  ]) {
    const api = limiter(3, { lend });
    const { count, work } = counting();
    await mapAsync([1, 2], () => Promise.all([work(), api.run(work)]), { limiter: api });
    expect(count.most).toBe(most);
  }
});

test.each([1, 2])("a chain of follow-ups under %i limiters lets go of the jobs that have ended", async (count) => {
  const limiters = Array.from({ length: count }, () => limiter(1));
  let first;
  const alive = await new Promise((resolve) => {
    const job = (n) => async (context) => {
      first ??= new WeakRef(context.limiter["~viewpoint"]().holder);
      await tick();
      if (n) return void limiters[(n - 1) % count].run(job(n - 1), context);
      globalThis.gc();
      resolve(first.deref());
    };
    limiters[0].run(job(10));
  });
  expect(alive).toBeUndefined();
});

test("a context carries the slots of all its ancestors, and drain", async () => {
  const [a, b] = [limiter(1), limiter(1)];
  const later =
    (f) =>
    async (...given) =>
      tick().then(() => f(given.at(-1)));
  const innermost = ({ drain }) => drain;
  const viaRun = later((first) =>
    b.run(
      later((second) => a.run(innermost, second)),
      first,
    ),
  );
  const viaSpread = later((first) =>
    mapAsync(
      [1],
      later((second) => mapAsync([1], later(innermost), { ...second, limiter: a })),
      { ...first, limiter: b },
    ),
  );
  expect(await a.run(viaRun, { drain: true })).toBe(true);
  expect(await a.run(viaSpread, { drain: true })).toEqual([[true]]);
  expect(await a.run(() => b.run(() => a.run(() => "sync")))).toBe("sync");
});

test.each([
  [2, 5],
  [5, 2],
])("two limiters, of %s and %s, both hold", async (first, second) => {
  for (const lend of [true, false]) {
    const [a, b] = [limiter(first, { lend }), limiter(second, { lend })];
    const { count, work } = counting();
    const list = new Array(12).fill(0);
    await runTask(
      traverse(arrays, concurrentTasks({ limiter: b }), list, () => task(work)),
      { limiter: a },
    );
    await Promise.all(list.map(() => a.run(work, { limiter: b })));
    expect(count).toEqual({ now: 0, most: 2, calls: 24 });
  }
});

test("callbacks that each wait for the other's key go on, one at a time", async () => {
  const api = limiter(4, { perKey: { concurrency: 1 } });
  const { count, work } = counting();
  const cross = (key, other) =>
    api.run((context) => tick().then(() => context.limiter.run(work, { key: other })), { key });
  await Promise.all([cross("a", "b"), cross("b", "a")]);
  expect(count).toEqual({ now: 0, most: 1, calls: 2 });
});

test("a generator that aborts while it is pulled leaves no slot taken", async () => {
  for (const api of [limiter(2), limiter(2, { perKey: { concurrency: 1 } })]) {
    const controller = new AbortController();
    function* source() {
      yield 1;
      controller.abort("enough");
      yield 2;
    }
    const options = { limiter: api, signal: controller.signal, keyOf: String };
    await expect(mapAsync(source(), () => tick(), options)).rejects.toBe("enough");
    await api.idle();
    expect([api.running, api.waiting]).toEqual([0, 0]);
  }
});

test("a user's own Limiter holds as an option, for an endless source and for nested work", async () => {
  const inner = limiter(2);
  const own = { running: 0, waiting: 0, run: (f, options) => inner.run(f, options) };
  const { count, work } = counting();
  await mapAsync([1, 2, 3], (_n, _key, context) => tick().then(() => mapAsync([1, 2], work, context)), {
    limiter: own,
  });
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  expect(await async.existsAsync(endless, work, { limiter: own })).toBe(true);
  await inner.idle();
  expect([count.most, count.calls < 10]).toEqual([2, true]);
});
