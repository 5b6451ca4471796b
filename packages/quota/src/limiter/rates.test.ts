import { arrays } from "@wend/array";
import * as async from "@wend/async";
import { foldM, traverse, traverseVoid } from "@wend/core";
import { iterables } from "@wend/iterable";
import { some } from "@wend/kernel";
import { describe, expect, test, vi } from "vitest";
import { settled, sleep, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";
import { counted, never } from "../../../tooling/src/gates.fixture.js";

const { limiter, mapAsync, runTask, task } = async;

const { starts, note, log } = useFakeClock();

describe("a rate", () => {
  test("has a rolling window, and one timer only while someone waits", async () => {
    const api = limiter(Infinity, { rate: { calls: 2, per: 100 } });
    await api.run(() => note("a"));
    expect(vi.getTimerCount()).toBe(0);
    await vi.advanceTimersByTimeAsync(60);
    const rest = Promise.all([..."bcd"].map((name) => api.run(() => note(name))));
    expect(vi.getTimerCount()).toBe(1);
    await settled(rest);
    expect(log()).toBe("a@0 b@60 c@100 d@160");
  });

  test("charges a cancelled waiter nothing, and lets no small call overtake a large one", async () => {
    const api = limiter(9, { rate: { cost: 10, per: 100 } });
    const controller = new AbortController();
    const run = (name, cost, signal) => api.run(() => note(name), { cost, signal }).catch(() => {});
    const all = [run("a", 4), run("gone", 10, controller.signal), run("b", 1), run("large", 10), run("c", 1)];
    setTimeout(() => controller.abort(), 30);
    await settled(Promise.all(all));
    expect(log()).toBe("a@0 b@30 large@130 c@230");
  });

  test("gets back what was set aside for a call that did not start", async () => {
    const api = limiter(9, { rate: { cost: 3, per: 100 } });
    const controller = new AbortController();
    api.pause(5);
    const calls = [..."abcd"].map((name) =>
      api.run(() => note(name) ?? controller.abort(), name === "b" ? controller : {}),
    );
    await settled(Promise.allSettled(calls));
    expect(log()).toBe("a@5 c@5 d@5");
  });

  test("takes fractions, and windows longer than a timer", async () => {
    await settled(
      mapAsync([..."abcd"], note, { limiter: limiter(9, { rate: { cost: 0.3, per: 2 ** 32 } }), costOf: () => 0.1 }),
    );
    expect(log()).toBe(`a@0 b@0 c@0 d@${2 ** 32}`);
  });

  test("charges nested calls, and each step of a Task", async () => {
    const api = limiter(1, { rate: { calls: 1, per: 10 } });
    await settled(api.run((context) => mapAsync(["nested"], note, context)));
    const steps = traverse(arrays, async.sequentialTasks, [1, 2], (n) => task(() => note(n)));
    await settled(
      runTask(
        traverse(arrays, async.concurrentTasks(), [steps], (one) => one),
        { limiter: api },
      ),
    );
    expect(log()).toBe("nested@10 1@20 2@30");
  });

  test("holds back a generator of promises, and does not wait a window to find the end of another", async () => {
    const options = () => ({ limiter: limiter(9, { rate: { calls: 2, per: 100 } }) });
    await mapAsync([1, 2].values(), String, options());
    function* promises() {
      for (const name of "abc") yield Promise.resolve(note(name));
    }
    await settled(async.all(promises(), options()));
    expect(log()).toBe("a@0 b@0 c@100");
  });

  test("refuses at once a cost that can never fit, or is none", async () => {
    const api = limiter(1, { rate: { cost: 10, per: 100 } });
    api.run(never);
    await expect(api.run(String, { cost: 11 })).rejects.toThrow("a cost of at most 10, got 11");
    await expect(mapAsync({ big: 11 }, String, { limiter: api, costOf: (n) => n })).rejects.toThrow(
      "10 at big, got 11",
    );
    for (const cost of [-1, Number.NaN, "1", undefined, Promise.resolve(1)])
      await expect(mapAsync([1], String, { limiter: api, costOf: () => cost })).rejects.toThrow("a cost of 0 or more");
    await expect(mapAsync([1], String, { limiter: api, cost: 2 })).rejects.toThrow("use costOf");
    const fold = foldM(arrays, async.sequentially({ limiter: api, costOf: Number }), [1], 0, Math.max);
    await expect(fold).rejects.toThrow("work that has elements");
  });
});

describe("keys", () => {
  const polite = () => ({ limiter: limiter(9, { perKey: { rate: { calls: 1, per: 10 } } }), keyOf: (name) => name[0] });
  const names = ["a1", "a2", "a3", "b1", "b2"];
  const echo = (name) => note(name) ?? name;
  const yes = (name) => note(name) ?? true;

  test.each(
    Object.entries({
      "an array": () => mapAsync(names, echo, polite()),
      "a generator": () => mapAsync(names.values(), echo, { ...polite(), concurrency: 1 }),
      filterAsync: () => async.filterAsync(names.values(), yes, polite()),
      stream: () => mapAsync(async.stream(names, echo, polite()), String),
      traverseVoid: () => traverseVoid(iterables, async.concurrently(polite()), names.values(), note).then(() => names),
      batches: () =>
        async.traverseBatched(arrays, names, (batch) => batch.map(echo), {
          ...polite(),
          size: 1,
          keyOf: ([name]) => name[0],
        }),
      Tasks: () => runTask(traverse(arrays, async.concurrentTasks(polite()), names, (name) => task(() => echo(name)))),
    }),
  )("a busy one holds up no other in %s, and results keep their order", async (_, run) => {
    expect(await settled(run())).toEqual(names);
    expect(starts.sort()).toEqual(["a1@0", "a2@10", "a3@20", "b1@0", "b2@10"]);
  });

  test.each(["in line", "nested"])("a small call does not overtake a large one with its key: %s", async (way) => {
    const api = limiter(9, { perKey: { rate: { cost: 10, per: 100 } } });
    const calls = (through) =>
      Promise.all(
        Object.entries({ first: 4, large: 10, small: 1 }).map(([name, cost]) =>
          through.run(() => note(name), { key: "a", cost }),
        ),
      );
    await settled(way === "nested" ? api.run((context) => calls(context.limiter), { key: "parent" }) : calls(api));
    expect(log()).toBe("first@0 large@100 small@200");
  });

  test("a small retry does not overtake a large call with its key", async () => {
    const api = limiter(9, { perKey: { rate: { cost: 10, per: 100 } } });
    const flaky = vi.fn(() => note("retry")).mockRejectedValueOnce("busy");
    const f = async.retrying(flaky, { delay: 5 });
    const twice = (context) => Promise.all([f(context), async.retrying(() => sleep(10))(context)]);
    await settled(Promise.all([api.run(twice, { key: "a" }), api.run(() => note("large"), { key: "a", cost: 10 })]));
    expect(log()).toBe("large@100 retry@200");
  });

  test("a crawl's come from its seeds", async () => {
    const expand = (name) => ({ value: note(name), children: name === "root" ? names : [] });
    await settled(async.crawl("root", expand, polite()));
    expect(log()).toBe("root@0 a1@0 b1@0 a2@10 b2@10 a3@20");
  });

  test("a search gives the first match in order, and starts nothing after it", async () => {
    const found = async.findAsync(["a1", "a2", "b1", "a3"].values(), (name) => yes(name) && name !== "a1", polite());
    expect([await settled(found), log()]).toEqual([some("a2"), "a1@0 b1@0 a2@10"]);
  });

  test("stopAfter skips what was passed over", async () => {
    const f = (name) => (name === "b1" ? Promise.reject("no") : name);
    const results = await settled(async.mapSettled(names.values(), f, { ...polite(), stopAfter: 1 }));
    expect(results.map(({ status }) => status)).toEqual(["fulfilled", "skipped", "skipped", "rejected"]);
  });

  test("a pulled source is read at most 1,024 items ahead", async () => {
    const { counts, source } = counted("sync");
    const controller = new AbortController();
    const api = limiter(9, { perKey: { concurrency: 1 } });
    const pending = mapAsync(source, never, { limiter: api, keyOf: () => "one", signal: controller.signal });
    await vi.advanceTimersByTimeAsync(50);
    expect(counts.pulled).toBe(1 + 1024);
    controller.abort("enough");
    await expect(settled(pending)).rejects.toBe("enough");
    expect([counts.closed, api.waiting]).toEqual([1, 0]);
  });

  test("an idle one is forgotten when its window is over", async () => {
    const { limiter: api } = polite();
    const kept = await api
      .run(() => null, { key: "warm" })
      .then(async () => {
        const key = {};
        await api.run(String, { key });
        return new WeakRef(key);
      });
    await vi.advanceTimersByTimeAsync(10);
    await api.run(String, { key: "next" });
    await vi.advanceTimersByTimeAsync(0);
    globalThis.gc();
    expect(kept.deref()).toBeUndefined();
  });

  test("are needed only under perKey, and costs only under a cost", async () => {
    const { limiter: api } = polite();
    await expect(mapAsync([1], String, { limiter: api })).rejects.toThrow("pass keyOf");
    await expect(mapAsync([1], String, { limiter: api, keyOf: () => {} })).rejects.toThrow("at [0], got undefined");
    await expect(api.run(String)).rejects.toThrow("pass { key }");
    const unread = { keyOf: "id", costOf: never };
    expect(await mapAsync([1], String, { limiter: limiter(1, { rate: { calls: 1, per: 1 } }), ...unread })).toEqual([
      "1",
    ]);
  });
});

test("concurrency, pause and idle steer work that is under way", async () => {
  const api = limiter(1);
  mapAsync([..."abcdef"], (name) => sleep(note(name) ?? 10), { limiter: api });
  setTimeout(() => Object.assign(api, { concurrency: 3 }), 5);
  setTimeout(() => [api.pause(50), api.pause(1), Object.assign(api, { concurrency: 1 })], 12);
  await settled(api.idle().then(() => note("idle")));
  expect(log()).toBe("a@0 b@5 c@5 d@10 e@62 f@72 idle@82");
});

test("a call that was granted its slot just before a pause waits too", async () => {
  const api = limiter(1);
  api.run(() => sleep(5));
  const second = api.run(() => note("b"));
  api.concurrency = 2;
  api.pause(20);
  await settled(second);
  expect(log()).toBe("b@20");
});

test("calls that were granted their slots just before a pause start in the order asked, ahead of later ones", async () => {
  const api = limiter(1);
  api.run(() => sleep(5));
  const waiting = [..."bcde"].map((name) => api.run(() => sleep(note(name) ?? 5)));
  api.concurrency = 4;
  api.pause(20);
  await settled(Promise.all(waiting));
  expect(log()).toBe("b@20 c@20 d@20 e@20");
});

test("other mistakes are named, and `map(limiter)` is none", async () => {
  const [api] = [1, 2].map(limiter);
  expect(() => Object.assign(api, { concurrency: 0 })).toThrow("a positive integer");
  for (const ms of [-1, Infinity, "1"]) expect(() => api.pause(ms)).toThrow("Expected milliseconds");
  await expect(mapAsync([], String, { rate: { calls: 1, per: 1 } })).rejects.toThrow("limiter(n, { rate })");
  expect(api.concurrency).toBe(1);
});
