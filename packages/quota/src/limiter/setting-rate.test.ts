import { limiter, mapAsync, retrying } from "@wend/async";
import { expect, test, vi } from "vitest";
import { settled, sleep, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";

const { note, log } = useFakeClock();

const setAt = (time, api, rate) => setTimeout(() => Object.assign(api, { rate }), time);
const runAll = (api, names, options?) => Promise.all([...names].map((name) => api.run(() => note(name), options)));

test.each([
  [{ calls: 3, per: 100 }, "a@0 b@0 c@10 d@100"],
  [{ calls: 1, per: 100 }, "a@0 b@0 c@100 d@200"],
  [{ calls: 2, per: 500 }, "a@0 b@0 c@500 d@500"],
  [{ cost: 7, per: 100 }, "a@0 b@0 c@10 d@100"],
  [undefined, "a@0 b@0 c@10 d@10"],
])("a rate that is set to %j remembers the starts so far", async (rate, expected) => {
  const first = [
    { calls: 9, per: 1 },
    { calls: 2, per: 100 },
    { calls: 9, per: 2 },
  ];
  const api = limiter(9, { rate: first });
  expect(api.rate).toBe(first);
  setAt(10, api, rate);
  setTimeout(() => api.pause(0), 5);
  await settled(runAll(api, "abcd", { cost: 2 }));
  expect([log(), api.rate]).toEqual([expected, rate]);
});

test("a callback that sets the rate is remembered, and calls that were let through are asked about again", async () => {
  const api = limiter(9, { rate: { calls: 9, per: 100 } });
  api.pause(5);
  api.run(() => Object.assign(api, { rate: { calls: 2, per: 100 } }));
  await settled(runAll(api, "abc"));
  expect(log()).toBe("a@5 b@105 c@105");
});

test.each([{}, { perKey: { concurrency: 9 } }])(
  "a first rate holds a running traversal, by its costOf, under %j",
  async (options) => {
    for (const source of [[..."abcd"], [..."abcd"].values()]) {
      const api = limiter(9, options);
      setAt(5, api, { cost: 10, per: 100 });
      const times = [];
      const begun = performance.now();
      const work = () => sleep(10, times.push(performance.now() - begun));
      await settled(mapAsync(source, work, { limiter: api, concurrency: 1, costOf: () => 10, keyOf: () => 1 }));
      // The keyed traversal had asked for the second already, so that counts as 1.
      expect(times).toEqual([0, 10, 110, 210]);
    }
  },
);

test("a further try passes the new rate", async () => {
  const api = limiter(1);
  setAt(5, api, { calls: 1, per: 100 });
  const fail = retrying(() => Promise.reject(note("try")), { delay: 10 });
  await settled(api.run(fail).catch(() => {}));
  expect(log()).toBe("try@0 try@10 try@110");
});

test.each([Infinity, -1, "9"])("a cost of %j that no rate read counts as 1", async (cost) => {
  const api = limiter(9);
  api.pause(10);
  setAt(5, api, { cost: 2, per: 100 });
  await settled(runAll(api, "abc", { cost }));
  expect(log()).toBe("a@10 b@10 c@110");
});

test("a waiting call that no longer fits fails, and holds up no other", async () => {
  const api = limiter(9, { rate: { cost: 10, per: 100 } });
  setAt(10, api, { cost: 7, per: 100 });
  const outcomes = await settled(Promise.allSettled([6, 8, 1].map((cost) => api.run(() => note(cost), { cost }))));
  expect([log(), outcomes[1].reason.message]).toEqual([
    "6@0 1@10",
    expect.stringContaining("a cost of at most 7, got 8"),
  ]);
  await expect(api.run(vi.fn(), { cost: 8 })).rejects.toThrow("at most 7");
});

test("a bad rate is refused, and the old one stays", async () => {
  const rate = { calls: 1, per: 100 };
  const api = limiter(9, { rate });
  expect(() => Object.assign(api, { rate: [{ calls: 5, per: 1 }, { calls: 5 }] })).toThrow("at rate[1].per");
  await settled(runAll(api, "ab"));
  expect([log(), api.rate]).toEqual(["a@0 b@100", rate]);
});

test("a new rate holds the calls of a key that is in use", async () => {
  const api = limiter(9, { perKey: { concurrency: 1 } });
  setAt(5, api, { calls: 1, per: 100 });
  await settled(Promise.all([..."abc"].map((name) => api.run(() => sleep(10, note(name)), { key: 1 }))));
  expect(log()).toBe("a@0 b@10 c@110");
});
