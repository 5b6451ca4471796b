import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import {
  all,
  concurrently,
  concurrentlyUntil,
  concurrentTasks,
  crawl,
  everyAsync,
  existsAsync,
  filterAsync,
  findAsync,
  forEachAsync,
  limiter,
  mapAsync,
  mapSettled,
  runTask,
  sequentially,
  stream,
  task,
  traverseBatched,
} from "@wend/async";
import { foldM, sequence, traverse } from "@wend/core";
import { firstError, ok } from "@wend/result";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { counting, gated, never } from "../../../tooling/src/gates.fixture.js";
import { seeded } from "../../../tooling/src/seeded.fixture.js";

const idle = (api) => expect([api.running, api.waiting]).toEqual([0, 0]);
const list = [1, 2, 3, 4];

test("every entry point and effect shares the one limit", async () => {
  const api = limiter(3);
  const options = { limiter: api };
  const { count, work } = counting();
  function* promises() {
    for (const _ of list) yield work();
  }
  await Promise.all([
    ...[mapAsync, forEachAsync, filterAsync, mapSettled, everyAsync].map((run) => run(list, work, options)),
    ...[findAsync, existsAsync].map((run) => run(list.values(), async () => !(await work()), options)),
    all(promises(), options),
    mapAsync(stream(stream(list, work, options), work, options), work, options),
    traverse(arrays, concurrently(options), list, work),
    traverse(arrays, concurrentlyUntil(firstError, options), list, () => work().then(ok)),
    foldM(arrays, sequentially(options), list, 0, work),
    traverseBatched(arrays, list, async () => [await work()], { size: 1, ...options }),
    crawl(3, async (n) => ({ value: await work(), children: n ? [n - 1] : [] }), options),
    runTask(traverse(arrays, concurrentTasks(options), list, () => task(work))),
    runTask(
      traverse(arrays, concurrentTasks(), list, () => task(work)),
      options,
    ),
    ...list.map((n) => api.run(work, n % 2 ? undefined : {})),
  ]);
  expect(count).toEqual({ now: 0, most: 3, calls: 19 * 4 });
  idle(api);
});

test("slots go in the order asked, and a traversal asks for one at a time", async () => {
  const api = limiter(1);
  const order = [];
  const note = (name) => tick(order.push(name));
  const pending = [
    mapAsync(["a1", "a2", "a3", "a4"], note, { limiter: api }),
    mapAsync(["b1"], note, { limiter: api }),
    api.run(() => note("c")),
  ];
  expect([api.running, api.waiting]).toEqual([1, 3]);
  await Promise.all(pending);
  expect(order).toEqual(["a1", "a2", "b1", "c", "a3", "a4"]);
});

test("a traversal's own concurrency applies too", async () => {
  const { count, work } = counting();
  await mapAsync(list, work, { limiter: limiter(3), concurrency: 2 });
  expect(count.most).toBe(2);
});

test("a slot is held until its callback really ends, and an aborted waiter leaves", async () => {
  const api = limiter(2);
  const { calls, f } = gated();
  const failing = mapAsync(list, f, { limiter: api });
  const controller = new AbortController();
  const unwanted = vi.fn();
  const waiter = api.run(unwanted, controller);
  controller.abort("enough");
  await expect(waiter).rejects.toBe("enough");
  calls[0].reject("no");
  await expect(failing).rejects.toBe("no");
  expect([api.running, api.waiting, calls.length, unwanted.mock.calls]).toEqual([1, 0, 2, []]);
  calls[1].resolve();
  await tick();
  idle(api);
});

test("a stalled source holds no slot, and an empty one needs none", async () => {
  const api = limiter(1);
  mapAsync({ [Symbol.asyncIterator]: () => ({ next: never }) }, String, { limiter: api });
  idle(api);
  api.run(never);
  expect(await mapAsync([], String, { limiter: api })).toEqual([]);
});

test("each callback runs in its own caller's async context", async () => {
  const api = limiter(1);
  const storage = new AsyncLocalStorage();
  const read = () => tick(storage.getStore());
  const callers = [
    () => mapAsync([1, 2], read, { limiter: api }),
    () => api.run(read),
    () => mapAsync([1, 2].values(), read, { limiter: api }),
    () => api.run(read, {}),
  ];
  expect(await Promise.all(callers.map((call, name) => storage.run(name, call)))).toEqual([[0, 0], 1, [2, 2], 3]);
});

describe("nested work is lent its parent's slot, with a limit of 1", () => {
  test.each(
    Object.entries({
      "the context as options, after an await": (_api, context) => tick().then(() => mapAsync(list, String, context)),
      "context.limiter.run": (_api, context) => tick().then(() => context.limiter.run(String)),
      "run with the context": (api, context) => tick().then(() => api.run(String, context)),
      "the limiter itself, before an await": (api) =>
        Promise.all([api.run(() => api.run(String)), mapAsync(list, String, { limiter: api })]),
      "a child that leaves its work behind": async (_api, context) => {
        const [[left]] = await mapAsync([0], (_n, _key, inner) => [mapAsync(list, () => tick(), inner)], context);
        return left;
      },
    }),
  )("%s", async (_, nested) => {
    const api = limiter(1);
    await Promise.all([
      mapAsync([1, 2], (_n, _key, context) => nested(api, context), { limiter: api }),
      api.run((context) => nested(api, context)),
    ]);
    idle(api);
  });

  test("Tasks, at any step", async () => {
    const effect = concurrentTasks({ limiter: limiter(1) });
    const deep = (depth) => (depth ? sequence(arrays, effect, [deep(depth - 1)]) : task(() => tick()));
    expect((await runTask(deep(40))).flat(40)).toEqual([undefined]);
  });
});

test("a context that outlives its callback asks the limiter like anyone else", async () => {
  const api = limiter(1);
  const [kept] = await api.run((context) => [context.limiter]);
  const { count, work } = counting();
  await Promise.all([api.run(work), kept.run(work)]);
  expect(count.most).toBe(1);
});

test("bad arguments are named", async () => {
  for (const size of [0, 1.5, "2", { concurrency: 2 }, undefined])
    expect(() => limiter(size)).toThrow("a positive integer as the limit");
  for (const wrong of [5, limiter])
    await expect(mapAsync([], String, { limiter: wrong })).rejects.toThrow("what limiter(n) gives at limiter");
  await expect(mapAsync([], String, { limit: limiter(1) })).rejects.toThrow("use limiter");
  await expect(limiter(1).run(Promise.resolve())).rejects.toThrow("pass the function itself");
});

test("over random nestings, failures and aborts, the limit holds, everything settles and no slot leaks", async () => {
  const ways = {
    map: (children, visit, options) => mapAsync(children, visit, options),
    pull: (children, visit, options) => forEachAsync(children.values(), visit, options),
    settle: (children, visit, options) => mapSettled(children, visit, { ...options, stopAfter: 1 }),
    find: (children, visit, options) => findAsync(children, visit, options),
    stream: (children, visit, options) => mapAsync(stream(children, visit, options), String),
    run: (children, visit, { limiter: lent, signal }) =>
      Promise.all(
        children.map((child, i) => lent.run((context) => visit(child, i, context), i % 2 ? { signal } : undefined)),
      ),
    crawl: (children, visit, options) =>
      crawl(
        undefined,
        async (seed, depth, context) =>
          depth ? { value: await visit(seed, 0, context), children: [] } : { value: 0, children },
        options,
      ),
  };
  const { job } = fc.letrec((tie) => ({
    job: fc.record({
      ending: fc.constantFrom("no", "no", "no", "yes", "fail", "abort", "leave"),
      way: fc.constantFrom(...Object.keys(ways)),
      drain: fc.boolean(),
      concurrency: fc.constantFrom(1, 2, undefined),
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("job"), { maxLength: 3 })),
    }),
  }));
  const holds = async (scheduler, size, jobs) => {
    const api = limiter(size);
    const controller = new AbortController();
    const { count, work } = counting(() => scheduler.schedule(Promise.resolve()));
    const started = [];
    const visit = async ({ ending, way, children, ...options }, _key, context) => {
      await work();
      expect(api.running).toBeLessThanOrEqual(size);
      if (ending === "abort") controller.abort("aborted");
      if (ending === "fail") throw "failed";
      const nested = ways[way](children, visit, { ...context, ...options });
      started.push(
        nested.then(
          () => {},
          (reason) => reason,
        ),
      );
      if (ending !== "leave") await nested;
      return ending === "yes";
    };
    for (const [i, root] of jobs.entries())
      started.push(
        mapAsync([root], visit, { limiter: api, signal: i % 2 ? controller.signal : undefined }).then(
          () => {},
          (reason) => reason,
        ),
      );
    // A deadlock leaves slots in use with nothing scheduled.
    for (let quiet = 0; quiet < 3; quiet = scheduler.count() ? 0 : quiet + 1) {
      await scheduler.waitIdle();
      await tick();
    }
    idle(api);
    expect(count.most).toBeLessThanOrEqual(size);
    for (const reason of await Promise.all(started))
      expect([undefined, "failed", "aborted", "AbortError"]).toContain(reason?.name ?? reason);
  };
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.integer({ min: 1, max: 3 }), fc.array(job, { maxLength: 4 }), holds),
    seeded(300),
  );
});

test("a limiter works through the deep Proxy of a reactive store", async () => {
  const reactive = (value) =>
    typeof value === "object" && value ? new Proxy(value, { get: (...at) => reactive(Reflect.get(...at)) }) : value;
  const { api } = reactive({ api: limiter(1) });
  const { count, work } = counting();
  await Promise.all([api.run(work), api.run(work, {}), mapAsync(list, work, { limiter: api })]);
  expect(count).toEqual({ now: 0, most: 1, calls: 6 });
  idle(api);
});

test("a Supply's methods keep their own `this`, with a limiter as without one", async () => {
  for (const options of [{}, { limiter: limiter(2) }]) {
    const supply = {
      seen: [],
      has: (index) => index < 3,
      start(index) {
        this.seen.push(index);
      },
    };
    await concurrently(options).consume(supply);
    expect(supply.seen).toEqual([0, 1, 2]);
  }
});
