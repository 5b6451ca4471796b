// How much the gate does, counted and not timed.
import { limiter, mapAsync, retrying } from "@wend/async";
import { afterEach, describe, expect, test, vi } from "vitest";
import { settled, sleep, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";
import { Count } from "./count.js";
import { Gatekeeper } from "./gatekeeper.js";
import { Heap } from "./heap.js";
import { WaitingRoom } from "./waiting-room.js";

// Under mutants a test has little time, and the deep ones would pass for a kill by being slow.
vi.setConfig({ testTimeout: 120_000 });
useFakeClock();
afterEach(() => vi.restoreAllMocks());

const many = (count, f) => Promise.all(Array.from({ length: count }, (_, i) => f(i)));
const brief = () => sleep(1);

/** How often a method of the gate is called while some work runs. */
async function callsOf(kind, method, work) {
  const spy = vi.spyOn(kind.prototype, method);
  await settled(work());
  const { length } = spy.mock.calls;
  spy.mockRestore();
  return length;
}

describe("calls that wait in line are not looked at", () => {
  test("under a plain limit, each is asked about once and joins no queue", async () => {
    const work = () => {
      const api = limiter(2);
      return many(50, () => api.run(brief));
    };
    expect([await callsOf(Count, "notBefore", work), await callsOf(Heap, "add", work)]).toEqual([50, 0]);
  });

  test.each(
    Object.entries({
      "under one key": (api) => many(50, () => api.run(brief, { key: 1 })),
      "nested in one callback": (api) =>
        api.run(async (context) => many(50, async () => api.run(brief, { ...context, key: 1 })), { key: 1 }),
    }),
  )("%s, only the first is in a queue", async (_, work) => {
    const api = limiter(1, { perKey: { concurrency: 1 } });
    const queued = new Set();
    const { hold } = WaitingRoom.prototype;
    vi.spyOn(WaitingRoom.prototype, "hold").mockImplementation(function (ticket, ...rest) {
      queued.add(ticket);
      hold.call(this, ticket, ...rest);
    });
    const pending = work(api);
    await vi.advanceTimersByTimeAsync(0);
    expect([api.waiting, [...queued].filter(({ places }) => places).length]).toEqual([49, 1]);
    await settled(pending);
  });

  test("a key that waits for its window is not asked about again for another's sake", async () => {
    const api = limiter(9, { perKey: { rate: { calls: 1, per: 1000 } } });
    const work = async () => {
      const waiting = many(40, (i) => api.run(brief, { key: i % 20 }));
      for (let key = 20; key < 40; key++) await api.run(brief, { key });
      await waiting;
    };
    expect(await callsOf(Count, "notBefore", work)).toBeLessThan(160);
  });
});

test.each([1, 4])("a traversal that is alone under a limit of %i hands each slot straight on", async (size) => {
  const work = () => mapAsync(Array(100).fill(0), brief, { limiter: limiter(size) });
  expect(await callsOf(WaitingRoom, "add", work)).toBeLessThanOrEqual(size + 1);
  const own = () => mapAsync(Array(100).fill(0), brief, { limiter: limiter(9), concurrency: size });
  expect(await callsOf(WaitingRoom, "add", own)).toBeLessThanOrEqual(size + 1);
});

test("a rate's timer is set once for each window", async () => {
  const api = limiter(9, { rate: { calls: 1, per: 100 } });
  const timers = vi.spyOn(globalThis, "setTimeout");
  const pending = many(20, () => api.run(String));
  expect(timers).toHaveBeenCalledTimes(1);
  await settled(pending);
});

test("a plain limiter reads no clock", async () => {
  const now = vi.spyOn(performance, "now");
  const api = limiter(2);
  await many(9, () => api.run(String));
  expect(now).not.toHaveBeenCalled();
});

describe.each([{}, { perKey: { concurrency: 1 } }])("deep work under %j", (options) => {
  const ways = {
    run: (api, depth) => api.run(() => depth && ways.run(api, depth - 1), { key: 1 }),
    mapAsync: (api, depth) =>
      mapAsync([1], () => depth && ways.mapAsync(api, depth - 1), { limiter: api, keyOf: Number }),
  };

  test.each(Object.keys(ways))("through %s moves to a fresh call stack, and takes linear effort", async (way) => {
    expect(await callsOf(Gatekeeper, "reconsider", () => ways[way](limiter(1, options), 1500))).toBeLessThan(4 * 1500);
  });
});

test("a call that is not nested gives an ordinary promise, and so does the then of one that is", async () => {
  const api = limiter(1);
  const kinds = [api.run(String), mapAsync([1], String, { limiter: api })].map((promise) => promise.constructor);
  await api.run((context) => kinds.push(retrying(String)(context).then(String).constructor));
  expect(kinds).toEqual([Promise, Promise, Promise]);
});

test("a shared rate is asked last, wherever it is listed", async () => {
  const notBefore = vi.fn(() => 0);
  const shared = { "~rate": { rule: () => ({ notBefore }) } };
  const api = limiter(9, { rate: [shared, { calls: 1, per: 10 }, { calls: 9, per: 10 }] });
  await settled(many(3, () => api.run(String)));
  expect(notBefore).toHaveBeenCalledTimes(3);
});
