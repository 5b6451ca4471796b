import { arrays } from "@wend/array";
import { concurrentlyUntil } from "@wend/async";
import { layer, traverse, traverseVoid } from "@wend/core";
import { iterables } from "@wend/iterable";
import { records } from "@wend/record";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import * as Option from "effect/Option";
import * as Result from "effect/Result";
import { expect, test } from "vitest";
import { allErrors, allPresent, concurrentEffects, firstError, sequentialEffects } from "./effect.js";

const sources = [
  ["traverse", (effect, list, f) => traverse(arrays, effect, list, f)],
  ["traverseVoid over an iterator", (effect, list, f) => traverseVoid(iterables, effect, list.values(), f)],
];

test.each(sources)("%s fills the limit, never exceeds it, and starts in order", async (_, run) => {
  for (const concurrency of [1, 3, Infinity]) {
    const started = [];
    let [running, most] = [0, 0];
    const work = (n) =>
      Effect.promise(async () => {
        started.push(n);
        most = Math.max(most, ++running);
        await new Promise((done) => setTimeout(done));
        running--;
      });
    await Effect.runPromise(run(concurrentEffects({ concurrency }), [0, 1, 2, 3, 4, 5, 6], work));
    expect([most, started]).toEqual([Math.min(concurrency, 7), [0, 1, 2, 3, 4, 5, 6]]);
  }
});

test.each(sources)("in %s, a failure or an exception interrupts the rest, and no more start", async (_, run) => {
  const raise = (error) => {
    throw error;
  };
  for (const fail of [Effect.fail, raise]) {
    const log = [];
    const waiting = Effect.onInterrupt(Effect.never, () => Effect.sync(() => log.push("interrupted")));
    const work = run(
      concurrentEffects({ concurrency: 2 }),
      [1, 0, 2],
      (n) => log.push(n) && (n ? waiting : fail("zero")),
    );
    expect(log).toEqual([]);
    await expect(Effect.runPromise(work)).rejects.toBe("zero");
    expect(log).toEqual([1, 0, "interrupted"]);
  }
});

test.each([2, Infinity])("a limit of %d ends on an endless source, and closes it", async (concurrency) => {
  let closed = 0;
  function* naturals() {
    try {
      for (let n = 0; ; n++) yield n;
    } finally {
      closed++;
    }
  }
  const check = (n) => Effect.andThen(Effect.sleep(0), n === 50 ? Effect.fail(n) : Effect.void);
  const work = traverseVoid(iterables, concurrentEffects({ concurrency }), naturals(), check);
  await expect(Effect.runPromise(work)).rejects.toBe(50);
  expect(closed).toBe(1);
});

test("services reach the callbacks, and synchronous work runs with runSync", () => {
  const Rate = Context.Service("Rate");
  const priced = traverse(records, sequentialEffects, { a: 2 }, (n) => Rate.useSync((rate) => n * rate));
  expect(Effect.runSync(Effect.provideService(priced, Rate, 10))).toEqual({ a: 20 });
});

test("a layer lists the errors of all the Effects", async () => {
  const check = (n) => Effect.result(n ? Effect.succeed(n) : Effect.fail("zero"));
  const work = traverse(records, layer(concurrentEffects(), allErrors), { a: 0, b: 1, c: 0 }, check);
  expect(await Effect.runPromise(work)).toEqual(Result.fail(["a", "c"].map((key) => ({ path: [key], error: "zero" }))));
});

test("Results and Options end a concurrent traversal", async () => {
  const stuckOr = (failure) => (n) => (n ? new Promise(() => {}) : Promise.resolve(failure));
  expect(await traverse(arrays, concurrentlyUntil(firstError), [1, 0], stuckOr(Result.fail("no")))).toEqual(
    Result.fail("no"),
  );
  expect(await traverse(arrays, concurrentlyUntil(allPresent), [1, 0], stuckOr(Option.none()))).toEqual(Option.none());
});

test("a bad option is named, and so is one that would have no effect", () => {
  expect(() => concurrentEffects({ concurrency: "unbounded" })).toThrow('at concurrency, got "unbounded"');
  expect(() => concurrentEffects({ signal: AbortSignal.abort() })).toThrow("at signal, got AbortSignal");
});

test("the Results made here cannot be told from Effect's own, and lookalikes are refused", () => {
  expect(traverse(arrays, firstError, [1], Result.succeed)).toStrictEqual(Result.succeed([1]));
  expect(traverse(arrays, allErrors, [1], Result.fail)).toStrictEqual(Result.fail([{ path: [0], error: 1 }]));
  for (const other of [Effect.runSyncExit(Effect.void), Option.some(1), { _tag: "Success", success: 1 }, null])
    expect(() => traverse(arrays, firstError, [1], () => other)).toThrow("Expected an Effect Result");
});

test("retrying a traversal reruns the Effects, and the callback only if it is suspended", () => {
  const count = (wrap) => {
    const counts = { calls: 0, runs: 0 };
    const f = () => {
      counts.calls++;
      return Effect.suspend(() => (++counts.runs < 3 ? Effect.fail("again") : Effect.void));
    };
    Effect.runSync(Effect.retry(traverse(arrays, sequentialEffects, [1], wrap(f)), { times: 5 }));
    return counts;
  };
  expect(count((f) => f)).toEqual({ calls: 1, runs: 3 });
  expect(count((f) => () => Effect.suspend(f))).toEqual({ calls: 3, runs: 3 });
});

test("a traversal that closed its iterator cannot be retried, unless all of it is suspended", () => {
  let runs = 0;
  const flaky = () => Effect.suspend(() => (++runs % 3 ? Effect.fail("again") : Effect.void));
  const traversal = () => traverseVoid(iterables, sequentialEffects, [1].values(), flaky);
  expect(() => Effect.runSync(Effect.retry(traversal(), { times: 5 }))).toThrow("an earlier run closed");
  expect(Effect.runSync(Effect.retry(Effect.suspend(traversal), { times: 5 }))).toBeUndefined();
});

function burn(ms) {
  for (const end = performance.now() + ms; performance.now() < end; );
}

function* upTo(end) {
  for (let n = 0; n < end; n++) yield n;
}

test.each([1, 3, Infinity])("runSync runs a long traversal with a concurrency of %s", async (concurrency) => {
  const seen = [];
  const work = (n) => Effect.sync(() => burn(1) || seen.push(n));
  const traversal = traverseVoid(iterables, concurrentEffects({ concurrency }), upTo(150), work);
  // The Effect is made in an earlier turn than the one that runs it.
  await new Promise((done) => setTimeout(done));
  Effect.runSync(traversal);
  expect(seen.sort((a, b) => a - b)).toEqual([...upTo(150)]);
});

test.each([1, 3, Infinity])("a timeout ends an endless traversal with a concurrency of %s", async (concurrency) => {
  for (const lift of [Effect.sync, (f) => Effect.promise(async () => f())]) {
    let calls = 0;
    const work = () => lift(() => burn(3) || calls++);
    const endless = traverseVoid(iterables, concurrentEffects({ concurrency }), upTo(Infinity), work);
    await expect(Effect.runPromise(Effect.timeout(endless, 20))).rejects.toMatchObject({ _tag: "TimeoutError" });
    expect(calls).toBeLessThan(100);
  }
});

test.each(sources)("runSync runs %s though its fibers work for long enough to yield", (_, run) => {
  const list = [...upTo(5000)];
  for (const concurrency of [1, 3, Infinity]) {
    const effects = concurrentEffects({ concurrency });
    let calls = 0;
    const inner = () => run(effects, list, () => Effect.sync(() => calls++));
    Effect.runSync(Effect.andThen(run(effects, [1, 2, 3], inner), inner));
    expect(calls).toBe(20_000);
  }
});
