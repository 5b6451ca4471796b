import { arrays } from "@wend/array";
import { concurrentTasks, limiter, mapAsync, retrying, runTask, task } from "@wend/async";
import { traverse } from "@wend/core";
import { batched } from "@wend/populate";
import { describe, expect, test, vi } from "vitest";
import { settled, sleep, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";
import { counting } from "../../../tooling/src/gates.fixture.js";

const { note, log } = useFakeClock();

const each = (items, f, options?) => traverse(arrays, concurrentTasks(options), [...items], f);
const noting = (name) => task(() => note(name));
const ownLimiter = () => {
  const own = {
    running: 0,
    waiting: 0,
    run: vi.fn(async (f) => f({ signal: new AbortController().signal, limiter: own })),
  };
  return own;
};

describe("a batched call", () => {
  test("borrows the slot of a callback that waits for it, and needs no callback", async () => {
    const api = limiter(1);
    const get = batched((ids) => ids.map((id) => [id, api.running]), { inOrder: true, limiter: api });
    expect(await settled(mapAsync([1], (id, _, context) => get(id, context), { limiter: api }))).toEqual([[1, 1]]);
    expect(await settled(get(2))).toEqual([2, 1]);
    expect(await settled(batched((ids) => ids, { inOrder: true, limiter: ownLimiter() })(3))).toBe(3);
  });

  test("takes no slot from a callback that does not wait for it", async () => {
    const api = limiter(1);
    const get = batched((ids) => ids.map((id) => note(id) ?? id), { inOrder: true, limiter: api });
    await settled(api.run((context) => void get("a", context).catch(String) ?? sleep(10)));
    expect(log()).toBe("a@10");
  });

  test("keeps its slot while it waits to try again", async () => {
    const api = limiter(1);
    const load = retrying(vi.fn((ids) => ids).mockRejectedValueOnce("busy"), { delay: 10 });
    await settled(
      Promise.all([batched(load, { inOrder: true, limiter: api })(1), sleep(5).then(() => api.run(() => note("b")))]),
    );
    expect(log()).toBe("b@10");
  });
});

describe("a fork of a Task", () => {
  test.each([
    [2, 9],
    [9, 2],
  ])("inherits both limiters, of %i and %i", async (outer, inner) => {
    const { count, work } = counting(() => sleep(1));
    const fork = () => each("abcd", () => task(work));
    await settled(runTask(each("a", fork, { limiter: limiter(inner) }), { limiter: limiter(outer) }));
    expect(count).toEqual({ now: 0, most: 2, calls: 4 });
  });

  test("is charged once to a limiter that it both inherits and names", async () => {
    const api = limiter(1, { rate: { calls: 1, per: 100 } });
    await settled(runTask(each("ab", noting, { limiter: api }), { limiter: api }));
    expect(log()).toBe("a@0 b@100");
  });

  test.each([
    ["inherits", () => undefined, 3],
    ["also names", (own) => own, 3],
    ["has beside another", () => limiter(1), 3],
  ])("goes once through a user's own Limiter that it %s", async (_, named, runs) => {
    const own = ownLimiter();
    await settled(runTask(each("ab", noting, { limiter: named(own) }), { limiter: own }));
    expect([log(), own.run.mock.calls.length]).toEqual(["a@0 b@0", runs]);
  });

  test("has the key and the cost of its branch at each limiter", async () => {
    const api = limiter(9, { perKey: { rate: { cost: 10, per: 100 } } });
    const inner = (key) => each([1], () => each([`${key}1`, `${key}2`], noting), { limiter: limiter(9) });
    await settled(runTask(each("ab", inner, { limiter: api, keyOf: String, costOf: () => 6 })));
    expect(log()).toBe("a1@0 b1@0 a2@100 b2@100");
  });

  test("borrows its branch's slot under lend: false too, but no Task borrows a callback's", async () => {
    const api = limiter(1, { lend: false });
    await settled(
      runTask(
        each("a", () => each("bc", noting)),
        { limiter: api },
      ),
    );
    expect(log()).toBe("b@0 c@0");
    api.concurrency = 2;
    expect(
      await settled(
        api.run((context) =>
          runTask(
            task(() => api.running),
            context,
          ),
        ),
      ),
    ).toBe(2);
  });
});
