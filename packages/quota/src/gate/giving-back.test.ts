import { arrays } from "@wend/array";
import * as async from "@wend/async";
import { foldM, traverse } from "@wend/core";
import { describe, expect, test, vi } from "vitest";
import { settled, sleep, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";
import { counting, never } from "../../../tooling/src/gates.fixture.js";

const { limiter, mapAsync, retrying, stream, timeLimited } = async;
const { note, log } = useFakeClock();

const keyOf = (name) => name[0];
const onePerKey = (options) => limiter(9, { perKey: { concurrency: 1 }, ...options });
/** Runs `f` under the first letter of `name` as its key, and notes its start. */
const run = (through, name, f, options) =>
  through.run((context) => note(name) ?? (typeof f === "number" ? sleep(f) : f(context)), {
    ...options,
    key: keyOf(name),
  });
const busyOnce = (delay = 10) => retrying(vi.fn().mockRejectedValueOnce("busy"), { delay });

describe("a key's slot", () => {
  test("lets a recursive traversal end whose keys cross", async () => {
    const links = { a1: ["b2", "a2"], a2: ["b3"], b1: ["a3"] };
    const visit = async (name, _key, context) => {
      await sleep(name === "b1" ? 20 : 1);
      return [name, await mapAsync(links[name] ?? [], visit, { ...context, keyOf })];
    };
    const api = limiter(2, { perKey: { concurrency: 1 } });
    const found = await settled(mapAsync(["a1", "b1"], visit, { limiter: api, keyOf }));
    expect(found.flat(9)).toEqual(["a1", "b2", "a2", "b3", "b1", "a3"]);
  });

  test("is kept while nested work runs, and is lent to nested work with the same key", async () => {
    const api = onePerKey();
    const parent = async ({ limiter: own }) => {
      await run(own, "b1", 5);
      await Promise.all([run(own, "a3", 5), run(own, "a4", 5)]);
      await run(own, "c1", (inner) => run(inner.limiter, "a5", 5));
    };
    await settled(Promise.all([run(api, "a1", parent), run(api, "a2", 0)]));
    expect(log()).toBe("a1@0 b1@0 a3@5 a4@10 c1@15 a5@15 a2@20");
  });

  test.each(
    Object.entries({
      run: (f, context) => run(context.limiter, "b2", f),
      "a run that fails": (f, context) => run(context.limiter, "b2", () => Promise.reject(f())).catch(() => {}),
      "a traversal": (f, context) => mapAsync(["b2"], (name) => note(name) ?? f(), { ...context, keyOf }),
      "a stream": (f, context) => stream(["b2"], (name) => note(name) ?? f(), { ...context, keyOf }).next(),
      "another limiter": (f, context) => limiter(1).run((inner) => run(context.limiter, "b2", f, inner), context),
      "work that is awaited later": async (f, context) => {
        const pending = limiter(1).run((inner) => run(context.limiter, "b2", f, inner), context);
        await sleep(0);
        await pending;
      },
    }),
  )("is given back while %s waits for another key, and is taken again ahead of the queue", async (_, nested) => {
    const api = onePerKey();
    const parent = async (context) => {
      await nested(() => {}, context);
      note("a1 again");
    };
    await settled(Promise.all([run(api, "b1", 10), run(api, "a1", parent), run(api, "a2", 20), run(api, "a3", 0)]));
    expect(log()).toBe("b1@0 a1@0 a2@0 b2@10 a1 again@20 a3@20");
  });

  test("is given back by all who wait, however late they begin to", async () => {
    const api = onePerKey();
    const parent = async ({ limiter: own }) => {
      const pending = run(own, "c1", (inner) => run(inner.limiter, "b2", 0));
      await sleep(3);
      await pending;
    };
    await settled(Promise.all([run(api, "b1", 10), run(api, "a1", parent), run(api, "a2", 0), run(api, "c2", 0)]));
    expect(log()).toBe("b1@0 a1@0 c1@0 c2@0 a2@3 b2@10");
  });

  test("stays given back while another nested call is stuck, and no longer", async () => {
    const api = onePerKey();
    const parent = ({ limiter: own }) => Promise.all([run(own, "c1", 2), run(own, "b2", 9), run(own, "d1", 12)]);
    const outsider = (name, at) => sleep(at).then(() => run(api, name, 1));
    await settled(Promise.all([run(api, "b1", 10), run(api, "a1", parent), outsider("a2", 5), outsider("a3", 15)]));
    expect(log()).toBe("b1@0 a1@0 c1@0 d1@0 a2@5 b2@10 a3@19");
  });

  test("is taken again after an abort, though the aborted work is still stuck", async () => {
    const api = onePerKey();
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 5);
    const ignoresAbort = () => run(api, "b2", 0);
    const parent = (context) =>
      run(context.limiter, "c1", ignoresAbort, { signal: controller.signal }).catch(() => note("a1 again"));
    await settled(Promise.all([run(api, "b1", 20), run(api, "a1", async (c) => await parent(c)), run(api, "a2", 10)]));
    expect(log()).toBe("b1@0 a1@0 c1@0 a2@0 a1 again@10 b2@20");
  });

  test("is kept under lend: false, for work that nothing waits for, and for the keys of another limiter", async () => {
    const other = onePerKey();
    for (const [api, parent] of [
      [onePerKey({ lend: false }), (context) => run(context.limiter, "b2", 0)],
      [onePerKey(), (context) => run(context.limiter, "b2", 0) && sleep(10)],
      [onePerKey(), (context) => run(other, "b2", 0, context)],
    ]) {
      const start = performance.now();
      const next = () => expect(performance.now() - start).toBe(10);
      await settled(
        Promise.all([run(other, "b1", 10), run(api, "b1", 10), run(api, "a1", parent), run(api, "a2", next)]),
      );
    }
  });

  test("is given back to nested work with the same key that is too deep to borrow it", async () => {
    const deep = (depth) => (context) =>
      context.limiter.run(depth ? deep(depth - 1) : () => "bottom", { key: depth || "a" });
    expect(await settled(onePerKey().run(deep(40), { key: "a" }))).toBe("bottom");
  });

  test("is taken again before the next step of a Task", async () => {
    const api = onePerKey();
    const { concurrentTasks, sequentialTasks, task, runTask } = async;
    const fork = (names, f) => traverse(arrays, concurrentTasks({ limiter: api, keyOf }), names, f);
    const steps = () =>
      traverse(
        arrays,
        sequentialTasks,
        [fork(["b2"], (name) => task(() => note(name))), task(() => note("a1"))],
        (one) => one,
      );
    await settled(Promise.all([run(api, "b1", 10), runTask(fork(["a1"], steps)), run(api, "a2", 20)]));
    expect(log()).toBe("b1@0 a2@0 b2@10 a1@20");
  });
});

describe("a slot that was lent", () => {
  test("is the callback's again in the body of a for await, and when its nested traversal has failed", async () => {
    const { count, work } = counting(() => sleep(5));
    const failsSoon = (n) => (n ? work().then(work) : sleep(1).then(() => Promise.reject("no")));
    for (const [size, nested] of [
      [
        1,
        async (context) => {
          for await (const _ of stream([1, 2, 3], work, context)) await work();
        },
      ],
      [2, (context) => mapAsync([1, 0], failsSoon, context).catch(work)],
    ]) {
      const api = limiter(size);
      await settled(
        Promise.all([
          api.run(async (context) => await nested(context)),
          sleep(0).then(() => mapAsync([1, 2, 3], work, { limiter: api })),
        ]),
      );
      expect(count.most).toBe(size);
    }
  });

  test("goes to a retry that a closing stream waits for", async () => {
    const slowToRetry = (n, _key, context) => n && busyOnce()({ ...context, signal: new AbortController().signal });
    const parent = async (context) => {
      for await (const _ of stream([1, 0], slowToRetry, { ...context, drain: true, ordered: false })) break;
      return "closed";
    };
    expect(await settled(limiter(1).run(parent))).toBe("closed");
  });

  test.each(
    Object.entries({
      all: (nested, context) => async.all([nested(), nested(), 0], context),
      allSettled: (nested, context) => async.allSettled({ a: (async () => await nested())() }, context),
      "a generator": (nested, context) =>
        async.all(
          (function* () {
            yield* [0, 0].map(() => 0);
            yield nested();
          })(),
          context,
        ),
      "a stream as the source": (_nested, context) => mapAsync(stream([1, 2], String, context), String, context),
      foldM: (nested, context) => foldM(arrays, async.sequentially(context), [1], 0, () => nested()),
    }),
  )("reaches nested work that is waited for through %s", async (_, wait) => {
    const parent = (context) => sleep(1).then(() => wait(() => mapAsync([1, 2], () => sleep(1), context), context));
    await settled(
      limiter(1)
        .run(parent)
        .then(() => note("done")),
    );
    expect(log()).toMatch("done");
  });

  test("all still limits the thenables that start when they are awaited", async () => {
    const { count, work } = counting(() => sleep(5));
    // biome-ignore lint/suspicious/noThenProperty: a query builder is such an object
    const lazy = { then: (resolve) => work().then(resolve) };
    const options = { limiter: onePerKey({ rate: { cost: 4, per: 50 } }), keyOf: () => "a", costOf: () => 2 };
    expect(
      await settled(async.all([lazy, Promise.resolve(1), lazy, lazy], options).finally(() => note("done"))),
    ).toEqual([true, 1, true, true]);
    expect([count.most, log()]).toEqual([1, "done@55"]);
  });
});

describe("a retry's wait", () => {
  const others = (api) => [run(api, "b", 30), run(api, "c", 0)];

  test.each([
    ["a time limit", (context) => timeLimited(busyOnce(50), 20)(context)],
    [
      "an abort",
      (context) => {
        const controller = new AbortController();
        setTimeout(() => controller.abort(), 20);
        return busyOnce(50)({ ...context, signal: controller.signal });
      },
    ],
  ])("that ends by %s leaves the callback to take its slot again first", async (_, get) => {
    const api = limiter(1);
    await settled(Promise.all([api.run(async (context) => await get(context).catch(() => note("a"))), ...others(api)]));
    expect(log()).toBe("b@0 a@30 c@30");
  });

  test("that is all of its callback needs no slot to fail", async () => {
    const api = limiter(1);
    await settled(Promise.all([api.run(timeLimited(busyOnce(50), 20)).catch(() => note("a")), ...others(api)]));
    expect(log()).toBe("b@0 a@20 c@30");
  });

  test.each([
    ["that nothing waits for", true, (context) => busyOnce()(context) && sleep(20), 20],
    [
      "that is waited for later",
      true,
      async (context) => {
        const pending = busyOnce()(context);
        await sleep(4);
        await pending;
      },
      4,
    ],
    ["beside other work, under lend: false", false, (context) => Promise.all([busyOnce()(context), sleep(20)]), 20],
    ["that is all of its callback, under lend: false", false, (context) => busyOnce()(context), 0],
    [
      "beside another call's try",
      true,
      (context) => Promise.all([busyOnce()(context), retrying(() => sleep(7))(context)]),
      10,
    ],
    [
      "whose last try has ended",
      true,
      async (context) => {
        const pending = retrying(() => {})(context);
        await undefined;
        await pending;
        await sleep(5);
      },
      5,
    ],
  ])("%s gives the slot away only if the callback is idle", async (_, lend, callback, at) => {
    const api = limiter(1, { lend });
    await settled(Promise.all([api.run(callback), run(api, "b", 0)]));
    expect(log()).toBe(`b@${at}`);
  });

  test("does not let what a failed try has left behind use the slot until the tries are over", async () => {
    const api = limiter(1);
    let left;
    const attempt = async ({ limiter: own }) => {
      if (left) return note("again") ?? sleep(10);
      left = Promise.all([run(own, "a", 5), run(own, "b", 0)]);
      await sleep(1);
      throw "busy";
    };
    const parent = async (context) => {
      await retrying(attempt, { delay: 0 })(context);
      await left;
    };
    const pauseSoon = sleep(4).then(() => api.pause(2));
    await settled(Promise.all([api.run(parent), pauseSoon]));
    expect(log()).toMatch(/^a@0 (b@6 again@6|b@6 again@7)$/);
  });

  test("lets nested work that began meanwhile borrow the slot when it is back", async () => {
    const api = limiter(1);
    const parent = (context) =>
      Promise.all([busyOnce(2)(context), sleep(3).then(() => run(context.limiter, "nested", 0))]);
    await settled(Promise.all([api.run(parent), run(api, "b", 10)]));
    expect(log()).toBe("b@0 nested@10");
  });

  test("goes on with a slot of its own when its callback has ended", async () => {
    for (const endsAt of [0, 12]) {
      const api = limiter(1);
      const { count, work } = counting(() => sleep(20));
      const attempt = vi.fn((context) => context.limiter.run(work)).mockRejectedValueOnce("busy");
      let left;
      const parent = (context) => {
        left = retrying(attempt, { delay: 10 })(context);
        return Promise.race([left, sleep(endsAt)]);
      };
      await settled(Promise.all([api.run(parent).then(() => left), api.run(work), api.run(work)]));
      expect([count, api.running]).toEqual([{ now: 0, most: 1, calls: 3 }, 0]);
    }
  });

  test.each([0, 1])("waits for a slot at limiter %i of two when its callback has ended", async (busy) => {
    const both = [limiter(1), limiter(1)];
    const attempt = vi
      .fn((context) => note("again") ?? both[busy].run(String, context))
      .mockRejectedValueOnce("busy")
      .mockRejectedValueOnce("busy");
    let left;
    const parent = (context) => {
      left = retrying(attempt, { delay: 10 })(context);
    };
    const first = both[0].run(parent, { limiter: both[1] });
    await settled(Promise.all([first.then(() => left), sleep(15).then(() => run(both[busy], "b", 20))]));
    expect(log()).toBe("b@15 again@35");
  });

  test("takes a slot for its first try too, if its callback had ended before", async () => {
    const api = limiter(1);
    const [context] = await api.run((own) => [own]);
    await settled(Promise.all([run(api, "b", 20), retrying(() => note("late"))(context)]));
    expect(log()).toBe("b@0 late@20");
  });

  test("that two calls share takes one slot when both are over", async () => {
    const api = limiter(1);
    const get = (name) => retrying(vi.fn(() => note(name)).mockRejectedValueOnce("busy"), { delay: 5 });
    const parent = (context) => Promise.all(["x", "x"].map((name) => get(name)(context)));
    await settled(Promise.all([api.run(parent), run(api, "b", 20), sleep(9).then(() => run(api, "c", 20))]));
    expect([log(), api.running, api.waiting]).toEqual(["b@0 x@20 x@20 c@20", 0, 0]);
  });

  test("leaves the queue with a callback that ends while it waits for its slot", async () => {
    const api = limiter(1);
    const controller = new AbortController();
    const left = [];
    const parent = (context) => {
      left.push(
        retrying(() => Promise.reject("busy"), { delay: 1, attempts: 2 })({ ...context, signal: controller.signal }),
      );
      return Promise.race([...left, sleep(5)]);
    };
    const all = [api.run(parent), run(api, "b", 20), run(api, "c", 20)];
    await vi.advanceTimersByTimeAsync(10);
    controller.abort("stop");
    await settled(Promise.allSettled([...all, ...left]));
    expect([log(), api.running, api.waiting]).toEqual(["b@0 c@20", 0, 0]);
  });

  test("does not call `when` for an abort, or for a failure of the limiter", async () => {
    const when = vi.fn(() => true);
    const controller = new AbortController();
    const aborting = () => Promise.reject(controller.abort() ?? "own");
    await expect(retrying(aborting, { when })(controller)).rejects.toBe("own");
    const api = limiter(1, { rate: { cost: 5, per: 1 } });
    const lowering = () => Promise.reject(Object.assign(api, { rate: { cost: 1, per: 1 } }) && "busy");
    await expect(settled(api.run(retrying(lowering, { when }), { cost: 5 }))).rejects.toThrow("at most 1");
    expect(when.mock.calls).toEqual([["busy", 1]]);
  });

  test("does not begin if onRetry has aborted, and needs no callback behind its limiter", async () => {
    const controller = new AbortController();
    const f = retrying(() => Promise.reject("busy"), { onRetry: () => controller.abort("stop") });
    await expect(f({ signal: controller.signal, limiter: limiter(1) })).rejects.toBe("stop");
  });

  test("gives its slot back again if a pause comes just as it gets it", async () => {
    const api = limiter(1);
    const steer = async () => {
      await sleep(15);
      api.concurrency = 2;
      api.pause(5);
      await sleep(1);
      note(api.running);
    };
    await settled(Promise.all([api.run(busyOnce()).then(() => note("a")), api.run(steer)]));
    expect(log()).toBe("1@16 a@20");
  });
});

describe("every try is charged", () => {
  const tenMs = (options) => limiter(9, { rate: { calls: 1, per: 10 }, ...options });
  const failsOnce = () => vi.fn(() => note("try")).mockImplementationOnce(() => Promise.reject(note("try")));

  test("but the one that the callback's start has paid for", async () => {
    const get = retrying((page) => note(page));
    const pages = async (context) => {
      for (const page of "abc") await timeLimited(get, 99)(page, context);
    };
    await settled(tenMs().run(pages));
    expect(log()).toBe("a@0 b@10 c@20");
  });

  test("once, in a retrying function inside another, and in each step of a Task", async () => {
    const inner = retrying(failsOnce(), { attempts: 1 });
    await settled(tenMs().run(retrying((context) => sleep(0).then(() => inner(context)), { delay: 0 })));
    const step = async.task(retrying(() => note("step")));
    await settled(
      async.runTask(
        traverse(arrays, async.sequentialTasks, [1, 2], () => step),
        { limiter: tenMs() },
      ),
    );
    expect(log()).toBe("try@0 try@10 step@10 step@20");
  });

  test.each([
    ["as the option", (job, quota, f) => job.run(f, { limiter: quota })],
    ["around the other", (job, quota, f) => quota.run(f, { limiter: job })],
    ["in the context", (job, quota, f) => quota.run((context) => job.run(f, context))],
    [
      "inside a callback",
      (job, quota, f) => job.run((context) => sleep(0).then(() => context.limiter.run(f, { limiter: quota }))),
    ],
  ])("to a second limiter %s", async (_, both) => {
    await settled(both(limiter(1), tenMs(), retrying(failsOnce(), { delay: 0 })));
    expect(log()).toBe("try@0 try@10");
  });

  test("to both limiters at the moment when it really starts", async () => {
    const [job, quota] = [limiter(1), tenMs()];
    await settled(Promise.all([run(job, "x", 50), ...[..."abc"].map((name) => run(job, name, 0, { limiter: quota }))]));
    expect(log()).toBe("x@0 a@50 b@60 c@70");
  });

  test("and its Retry-After pauses both", async () => {
    const quota = limiter(9);
    const refused = retrying(() => Promise.reject({ headers: { "retry-after": "1" } }), { attempts: 1 });
    await settled(
      limiter(1)
        .run(refused, { limiter: quota })
        .catch(() => run(quota, "next", 0)),
    );
    expect(log()).toBe("next@1000");
  });

  test("but not to a limiter that the work has replaced, or whose callback had ended", async () => {
    const quota = tenMs();
    const twice = () => retrying(failsOnce(), { delay: 0 });
    await settled(quota.run((context) => mapAsync([1], twice(), { ...context, limiter: limiter(1) })));
    const [late] = await tenMs().run((context) => [context]);
    await settled(limiter(1).run(twice(), late));
    expect(log()).toBe("try@0 try@0 try@0 try@0");
  });
});

describe("context.limiter.run", () => {
  test.each([
    ["of a traversal", (f, options) => mapAsync([1], (_n, _key, context) => f(context), options)],
    ["of a run", (f, { limiter: api, ...options }) => api.run(f, options)],
    [
      "under two limiters",
      (f, { limiter: api, ...options }) => api.run((context) => f(context, { limiter: limiter(1) }), options),
    ],
    [
      "beside a signal of its own",
      (f, { limiter: api, ...options }) => api.run((context) => f(context, new AbortController()), options),
    ],
    ["of a time limit", (f, { limiter: api }) => api.run(timeLimited(f, 15))],
  ])("obeys the signal %s", async (_, start) => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 15);
    const loop = async (context, options) => {
      for (let i = 0; i < 9; i++) await context.limiter.run(() => note("try") ?? sleep(10), options);
    };
    await expect(settled(start(loop, { limiter: limiter(1), signal: controller.signal }))).rejects.toBeDefined();
    expect(log()).toBe("try@0 try@10");
  });

  test("is drained with its callback", async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort("enough"), 5);
    const pending = limiter(1).run((context) => context.limiter.run(() => sleep(10)), {
      signal: controller.signal,
      drain: true,
    });
    await settled(pending.catch(note));
    expect(log()).toBe("enough@10");
  });
});

test("idle is refused inside a callback, where it would wait for itself", async () => {
  const [api, other] = [limiter(2), limiter(2)];
  for (const inside of [
    () => api.idle(),
    () => other.run(() => api.idle()),
    (context) => sleep(1).then(() => context.limiter.idle()),
  ])
    await expect(settled(api.run(inside))).rejects.toThrow("it would wait for its own caller");
  const [late] = await api.run((context) => [context.limiter]);
  expect(await Promise.all([other.run(() => api.idle()), late.idle()])).toEqual([undefined, undefined]);
});

describe("an element that can never pass", () => {
  const refuse = () => {
    throw new Error("no key");
  };
  const failingRate = {
    "~rate": { rule: () => ({ notBefore: ({ cost }) => (cost === 2 ? refuse() : 0) }), mostCost: 9 },
  };
  const failingKey = { "~rate": { rule: (_wake, [key]) => (key === 2 ? refuse() : { notBefore: () => 0 }) } };

  test.each([
    [{ perKey: { concurrency: 1 } }, { keyOf: (n) => (n === 2 ? refuse() : n) }],
    [{ perKey: { concurrency: 1 } }, { keyOf: (n) => (n === 2 ? undefined : 1), concurrency: 1 }],
    [{ rate: { cost: 9, per: 1 } }, { costOf: (n) => (n === 2 ? 10 : 1) }],
    [{ rate: failingRate }, { costOf: (n) => n }],
    [{ perKey: { rate: failingRate } }, { costOf: (n) => n, keyOf: () => 1 }],
    [{ perKey: { rate: failingKey } }, { keyOf: (n) => n }],
  ])("fails by itself in mapSettled and allSettled, and fails a mapAsync (%#)", async (rules, measures) => {
    const options = { limiter: limiter(2, rules), ...measures };
    const statuses = async (pending) => (await settled(pending)).map(({ status }) => status[0]).join("");
    for (const source of [() => [1, 2, 3], () => [1, 2, 3].values()]) {
      expect(await statuses(async.mapSettled(source(), String, options))).toBe("frf");
      expect(await statuses(async.allSettled(source(), options))).toBe("frf");
      await expect(settled(mapAsync(source(), String, options))).rejects.toThrow();
    }
    expect(await statuses(async.mapSettled([2, 3], String, { ...options, stopAfter: 1, concurrency: 1 }))).toBe("rs");
    await settled(options.limiter.idle());
  });

  test("a run that can never pass rejects, and leaves the limiter idle", async () => {
    const api = limiter(1, { rate: failingRate });
    await expect(api.run(never, { cost: 2 })).rejects.toThrow("no key");
    await api.idle();
  });
});

describe("a callback that goes on", () => {
  const map = async (context, ...jobs) =>
    await mapAsync(jobs, ([, f], _key, own) => f(own), { ...context, keyOf: ([key]) => key });
  const takes = (milliseconds) => () => sleep(milliseconds);

  test("after cancelling nested work gives its key back if that work still has its slot", async () => {
    const again = async (context) => {
      await timeLimited((own) => map(own, ["a", (inner) => map(inner, ["c", takes(1)])]), 100)(context).catch(() => {});
      await map(context, ["c", takes(1)]);
    };
    const first = (context) => map(context, ["c", (own) => map(own, ["b", takes(200)])], ["c", takes(100)]);
    await settled(
      map({ limiter: limiter(2, { perKey: { concurrency: 1 } }) }, ["a", first], ["a", again]).then(() => note("end")),
    );
    expect(log()).toMatch("end");
  });

  test("takes its key at a second limiter again", async () => {
    const [web, job] = [onePerKey(), limiter(9)];
    const both = (name, f, context) => run(job, name, f, { ...context, limiter: web });
    const parent = async (context) => {
      await both("b2", 5, context);
      note("a1 again");
    };
    await settled(Promise.all([both("b1", 10), both("a1", parent), both("a2", 50)]));
    expect(log()).toBe("b1@0 a1@0 a2@0 b2@10 a1 again@50");
  });

  test("in the body of a for await waits for the piece that has its key, but not after a failure", async () => {
    const reader = (f) => async (context) => {
      for await (const name of stream(["b", "a"], f, { ...context, keyOf })) note(name);
    };
    await settled(
      run(
        onePerKey(),
        "a1",
        reader((name) => sleep(name === "a" ? 50 : 5).then(() => name)),
      ),
    );
    const failing = reader((name) => (name === "a" ? never() : sleep(5).then(() => Promise.reject("no"))));
    await settled(run(onePerKey(), "a2", failing).catch(note));
    expect(log()).toBe("a1@0 b@50 a@50 a2@50 no@55");
  });
});

test("work with no elements is told what to do under perKey", () =>
  expect(async.runTask(async.task(String), { limiter: onePerKey() })).rejects.toThrow(
    "give the limiter to concurrentTasks alone",
  ));

describe("work that outlives the callback that started it", () => {
  /** `middle` waits for two pieces, and ends at 5 while the first is at work. */
  const middle = (context) => Promise.race([run(context.limiter, "x", 10), run(context.limiter, "y", 10), sleep(5)]);

  test("does not borrow from a callback further up that never waited for it", async () => {
    const api = limiter(2);
    const top = (context) => void context.limiter.run(middle) ?? sleep(50);
    await settled(Promise.all([api.run(top), sleep(1).then(() => run(api, "b", 30))]));
    expect(log()).toBe("x@0 y@10 b@20");
  });
});

test("a call that has both a context and a callback on the stack borrows from the nearer", async () => {
  const [a, b] = [limiter(1), limiter(1)];
  const byContext = a.run(async (outer) => {
    await sleep(1);
    return b.run(() => a.run(() => note("through b"), { ...outer, limiter: undefined }));
  });
  await settled(byContext);
  const byStack = a.run(async (outer) => {
    await sleep(1);
    return outer.limiter.run(() => outer.limiter.run(() => note("inner")));
  });
  await settled(byStack);
  const unrelated = b.run((held) => sleep(1).then(() => a.run(() => a.run(() => note("own gate"), held))));
  await settled(unrelated);
  expect(log()).toBe("through b@1 inner@2 own gate@3");
});

test("a nested call that is awaited twice, or after it has ended, lends for no longer than it runs", async () => {
  const api = limiter(1);
  const parent = async (context) => {
    const reader = stream([1, 2], (n) => note(n) ?? sleep(1), { ...context, concurrency: 1 });
    const first = reader.next();
    await Promise.all([first, first]);
    await first;
    await sleep(20);
    await reader.next();
    await reader.return();
  };
  await settled(api.run(parent));
  expect(log()).toBe("1@0 2@21");
});
