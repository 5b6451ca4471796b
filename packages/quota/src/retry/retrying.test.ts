import { arrays } from "@wend/array";
import { concurrentTasks, limiter, mapAsync, retrying, runTask, task, timeLimited } from "@wend/async";
import { traverse } from "@wend/core";
import { MismatchError } from "@wend/kernel";
import { expect, test, vi } from "vitest";
import { settled, sleep, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";
import { never } from "../../../tooling/src/gates.fixture.js";

const { starts, note, log } = useFakeClock();

const response = (status, wait) => new Response(null, { status, headers: wait ? { "retry-after": wait } : {} });

/** A callback that takes `ms`, and fails for each name with the errors that are listed for it. */
const failing =
  (errors, ms = 0) =>
  async (name) => {
    note(name);
    if (ms) await sleep(ms);
    if (errors[name]?.length) throw errors[name].shift();
    return name;
  };

test("it makes three tries, and the last error comes out unchanged", async () => {
  const last = new Error("third");
  const onRetry = vi.fn();
  await expect(settled(retrying(failing({ a: [1, 2, last] }), { delay: (n) => n * 10, onRetry })("a"))).rejects.toBe(
    last,
  );
  expect([log(), onRetry.mock.calls]).toEqual([
    "a@0 a@10 a@30",
    [
      [1, 1, 10],
      [2, 2, 20],
    ],
  ]);
});

test("the delay doubles from 250 ms, with jitter, up to 30 s", async () => {
  const waits = [];
  const f = retrying(() => Promise.reject("no"), {
    attempts: 1100,
    onRetry: (_error, _attempt, wait) => waits.push(wait),
  });
  await expect(settled(f())).rejects.toBe("no");
  const ratios = waits.slice(0, 7).map((wait, i) => wait / (250 * 2 ** i));
  expect(ratios.every((ratio) => ratio >= 0.75 && ratio <= 1.252)).toBe(true);
  expect([new Set(ratios).size > 1, Math.max(...waits)]).toEqual([true, 30_000]);
});

test.each([
  [AbortSignal.abort().reason, 1],
  [new MismatchError("a thing", 1), 1],
  [response(404), 1],
  [response(503, "61"), 1],
  [response(408), 2],
  [response(429), 2],
  [response(500), 2],
  [new DOMException("late", "TimeoutError"), 2],
  [undefined, 2],
])("by default, after %s there are %i tries", async (error, tries) => {
  await settled(retrying(failing({ a: [error] }))("a").catch(() => {}));
  expect(starts).toHaveLength(tries);
});

test("`when` replaces that rule, and `this` is kept", async () => {
  const f = failing({ a: [response(404), response(500)] });
  const service = {
    name: "a",
    load: retrying(
      function () {
        return f(this.name);
      },
      { when: async ({ status }) => status === 404 },
    ),
  };
  await expect(settled(service.load())).rejects.toMatchObject({ status: 500 });
});

test("it gives its slot back while it waits, keeps its lane, and is charged again", async () => {
  const api = limiter(1, { rate: { calls: 2, per: 100 } });
  const f = retrying(failing({ a: ["busy"] }), { delay: 10 });
  await settled(
    Promise.all([mapAsync(["a", "b"], f, { limiter: api, concurrency: 1 }), mapAsync(["c"], f, { limiter: api })]),
  );
  expect(log()).toBe("a@0 c@0 a@100 b@100");
});

test.each([
  ["2", {}, "a1@0 a2@2005 b1@2010 a1@2015"],
  [new Date(3000).toUTCString(), {}, "a1@0 a2@3000 b1@3005 a1@3010"],
  ["2", { perKey: { concurrency: 1 } }, "a1@0 b1@5 a2@2005 a1@2010"],
])("Retry-After %s sets the wait, and pauses the limiter or the key", async (wait, options, expected) => {
  const api = limiter(1, options);
  const f = retrying(failing({ a1: [response(429, wait)] }, 5));
  await settled(
    Promise.all(["a1", "a2", "b1"].map((name) => api.run((context) => f(name, context), { key: name[0] }))),
  );
  expect(log()).toBe(expected);
});

test("the last try's Retry-After pauses the other calls too", async () => {
  const api = limiter(1);
  const f = retrying(failing({ a: [response(429, "2")] }), { attempts: 1 });
  const outcomes = await settled(Promise.allSettled(["a", "b"].map((name) => api.run((context) => f(name, context)))));
  expect([outcomes[0].reason.status, log()]).toEqual([429, "a@0 b@2000"]);
});

test("an abort ends the wait, for the delay or at the gate", async () => {
  for (const delay of [1, 1000]) {
    const api = limiter(1, { rate: { calls: 1, per: 1000 } });
    const controller = new AbortController();
    const f = retrying(failing({ a: ["busy"] }), { delay });
    const pending = mapAsync(["a"], f, { limiter: api, signal: controller.signal, drain: true });
    await vi.advanceTimersByTimeAsync(5);
    controller.abort("enough");
    await expect(pending).rejects.toBe("enough");
    expect([api.running, api.waiting, vi.getTimerCount()]).toEqual([0, 0, 0]);
  }
});

test("a time limit inside covers each try and not the gate, and one outside covers them all", async () => {
  const api = limiter(1, { rate: { calls: 1, per: 100 } });
  const slowOnce = vi.fn().mockImplementationOnce(never).mockResolvedValue("done");
  expect(await settled(api.run(retrying(timeLimited(slowOnce, 10), { delay: 0 })))).toBe("done");
  const whole = api.run(
    timeLimited(
      retrying(() => Promise.reject("no"), { delay: 0 }),
      50,
    ),
  );
  await expect(settled(whole)).rejects.toMatchObject({ name: "TimeoutError" });
  expect([api.running, api.waiting]).toEqual([0, 0]);
});

test("calls that share one context keep its slot while any is trying, and each try but one is charged", async () => {
  const api = limiter(1, { rate: { calls: 1, per: 100 } });
  const f = retrying(failing({ a: [1], b: [1] }, 5), { delay: 1 });
  await settled(api.run((context) => Promise.all([f("a", context), f("b", context)])));
  expect(log()).toBe("a@0 b@100 a@200 b@300");
});

test("the retries of a Task's step are charged to every limiter", async () => {
  const f = retrying(failing({ a: [1] }), { delay: 1 });
  const work = traverse(arrays, concurrentTasks({ limiter: limiter(1) }), ["a"], (name) =>
    task((context) => f(name, context)),
  );
  await settled(runTask(work, { limiter: limiter(1, { rate: { calls: 1, per: 100 } }) }));
  expect(log()).toBe("a@0 a@100");
});

test.each([
  [{ attempts: 0 }, "at attempts"],
  [{ retries: 3 }, 'got "retries": retrying takes attempts'],
  [{ delay: -1 }, "at delay"],
  [{ when: true }, "a function at when"],
  [3, "options, got 3"],
])("%j is named", (options, message) => {
  expect(() => retrying(String, options)).toThrow(message);
});

test("a try's context has all that the given one has, frozen or not", async () => {
  const read = retrying((context) => ({ ...context }));
  const seen = await limiter(1, { rate: { calls: 9, per: 1 } }).run(async (context) => [
    context.signal,
    await read(Object.freeze({ ...context, user: "Ada" })),
  ]);
  expect([seen[1].signal === seen[0], seen[1].user, seen[1]["~held"] === seen[1].limiter]).toEqual([true, "Ada", true]);
});
