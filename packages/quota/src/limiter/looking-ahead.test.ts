import { findAsync, forEachAsync, limiter, mapAsync, mapSettled } from "@wend/async";
import { expect, test, vi } from "vitest";
import { settled, sleep, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";
import { counted } from "../../../tooling/src/gates.fixture.js";

const { note, log } = useFakeClock();

const keyOf = (name) => name[0];
const onePerKey = (size = 9, rate?) => limiter(size, { rate, perKey: { concurrency: 1 } });
const slow = (name) => note(name) ?? sleep(10);

test.each([
  ["the limiter is full", () => ({ limiter: onePerKey(2) })],
  ["its rate is spent", () => ({ limiter: onePerKey(9, { calls: 2, per: 100 }) })],
  ["the traversal has all that it may", () => ({ limiter: onePerKey(), concurrency: 2 })],
])("a source is not read ahead while %s", async (_, options) => {
  const { counts, source } = counted("sync", 20);
  const pending = forEachAsync(source, slow, { ...options(), keyOf: Number });
  await vi.advanceTimersByTimeAsync(5);
  expect(counts.pulled).toBeLessThanOrEqual(3);
  await settled(pending);
});

test("an array is searched for a free key to any length", async () => {
  const controller = new AbortController();
  const work = (name) => (name === "b" ? controller.abort(note(name)) : sleep(10));
  const options = { limiter: onePerKey(), keyOf, signal: controller.signal };
  await settled(mapAsync([...Array(1100).fill("a"), "b"], work, options).catch(String));
  expect(log()).toBe("b@0");
});

test("a traversal passes a key for which other calls are in line", async () => {
  const api = onePerKey();
  const others = ["a1", "a2"].map((name) => api.run(() => slow(name), { key: "a" }));
  await settled(Promise.all([...others, mapAsync(["a3", "b"], slow, { limiter: api, keyOf })]));
  expect(log()).toBe("a1@0 b@0 a2@10 a3@20");
});

test("what was read before a source failed still starts, and then the failure is reported", async () => {
  function* source() {
    yield* ["a1", "a2", "a3"];
    throw "broken";
  }
  await expect(settled(mapAsync(source(), slow, { limiter: onePerKey(), keyOf }))).rejects.toBe("broken");
  expect(log()).toBe("a1@0 a2@10 a3@20");
});

test("a search that has a match still tries the earlier elements of a key whose later ones it drops", async () => {
  const test = (name) => (name === "b" ? sleep(5).then(() => true) : slow(name));
  const found = await settled(findAsync(["a1", "a2", "b", "a3"], test, { limiter: onePerKey(), keyOf }));
  expect([found.value, log()]).toEqual(["b", "a1@0 a2@10"]);
});

test("an element fails with what its keyOf, its costOf or a rule has thrown", async () => {
  const refuse = ({ cost }) => {
    if (cost === 3) throw "rule";
    return 0;
  };
  const api = limiter(1, {
    rate: [{ cost: 9, per: 1 }, { "~rate": { rule: () => ({ notBefore: refuse }) } }],
    perKey: { concurrency: 1 },
  });
  const failingAt = (at, reason) => (n) => {
    if (n === at) throw reason;
    return n;
  };
  const outcomes = await settled(
    mapSettled([1, 2, 3, 4], String, { limiter: api, keyOf: failingAt(1, "key"), costOf: failingAt(2, "cost") }),
  );
  expect(outcomes.map(({ reason, value }) => reason ?? value)).toEqual(["key", "cost", "rule", "4"]);
});

test.each(["keyOf", "costOf"])("a %s that aborts starts nothing, and leaves no slot taken", async (name) => {
  for (const perKey of name === "keyOf" ? [{ concurrency: 1 }] : [undefined, { concurrency: 1 }]) {
    const api = limiter(1, { rate: { cost: 9, per: 1 }, perKey });
    const controller = new AbortController();
    const options = { limiter: api, signal: controller.signal, keyOf, [name]: () => controller.abort("stop") ?? 1 };
    await expect(mapAsync(["a"], note, options)).rejects.toBe("stop");
    expect([log(), api.running, api.waiting]).toEqual(["", 0, 0]);
  }
});

test("a key's pause outlasts its calls, and the limiter's holds every key", async () => {
  const api = onePerKey();
  const view = api["~viewpoint"]();
  view.gate.amend("a", ({ pause }) => pause.extend(100));
  api.pause(10);
  await settled(api.run(() => note("b"), { key: "b" }).then(() => api.run(() => note("a"), { key: "a" })));
  expect(log()).toBe("b@10 a@100");
});
