import { setTimeout as sleep, setImmediate as tick } from "node:timers/promises";
import { arrays, combinations } from "@wend/array";
import { attempt, concurrently, concurrentlyUntil } from "@wend/async";
import { defineApplicative, layer, traverse, traverseVoid } from "@wend/core";
import { iterables } from "@wend/iterable";
import { err, ok } from "@wend/kernel";
import { records } from "@wend/record";
import { allErrors, firstError, resultOrThrow } from "@wend/result";
import { expect, test, vi } from "vitest";
import { counted, gated } from "../../../tooling/src/gates.fixture.js";

test("an Err at 10 ms ends a 10 s sibling", async () => {
  let sibling;
  const f = (ms, _, { signal }) => {
    if (ms === 10) return sleep(ms, err("quick"));
    sibling = sleep(ms, ok("slow"), { signal });
    return sibling;
  };
  expect(await traverse(arrays, concurrentlyUntil(firstError), [10_000, 10], f)).toEqual(err("quick"));
  await expect(sibling).rejects.toThrow("aborted");
});

test("an Err that needs no waiting starts nothing more", async () => {
  const f = vi.fn(err);
  expect(await traverse(arrays, concurrentlyUntil(firstError), [1, 2], f)).toEqual(err(1));
  expect(f).toHaveBeenCalledOnce();
});

test("it works with any halting effect, and keeps what arrived before the halt", async () => {
  const logging = defineApplicative({
    of: (value) => ({ log: "", value }),
    map2: (a, b, f) =>
      a.halt ? a : { log: a.log + b.log, halt: b.halt, value: b.halt ? undefined : f(a.value, b.value) },
    halts: (result) => result.halt,
  });
  const f = async (log) => ({ log, halt: log === "b", value: log });
  expect(await traverse(arrays, concurrentlyUntil(logging, { concurrency: 1 }), ["a", "b", "c"], f)).toMatchObject({
    log: "ab",
    halt: true,
  });
  expect(await traverse(arrays, concurrentlyUntil(combinations), [1, 2], async (n) => [n, -n])).toHaveLength(4);
  expect(() => concurrentlyUntil(allErrors)).toThrow("Expected an effect that halts");
});

test("with drain, the Err waits for the siblings, and a later rejection does not replace it", async () => {
  const { calls, f } = gated();
  const report = vi.fn();
  const pending = traverse(arrays, concurrentlyUntil(firstError, { drain: true }), [1, 2], f).then(report);
  calls[1].resolve(err("first"));
  await tick();
  expect(report).not.toHaveBeenCalled();
  calls[0].reject(calls[0].signal.reason);
  await pending;
  expect(report).toHaveBeenCalledWith(err("first"));
});

test("a rejection stays a rejection, unless attempt turns it into an Err", async () => {
  const f = (n) => (n ? Promise.reject(n) : resultOrThrow(err("thrown")));
  await expect(traverse(arrays, concurrentlyUntil(firstError), [1], f)).rejects.toBe(1);
  expect(await traverse(arrays, concurrentlyUntil(firstError), [1], attempt(f))).toEqual(err(1));
  expect((await traverse(records, layer(concurrently(), allErrors), { a: 1, b: 0 }, attempt(f))).issues).toEqual([
    { path: ["a"], error: 1 },
    { path: ["b"], error: "thrown" },
  ]);
});

test("it ends an endless source, and closes it", async () => {
  const { counts, source } = counted("sync");
  const f = async (n) => (n === 5 ? err(n) : ok(n));
  expect(await traverseVoid(iterables, concurrentlyUntil(firstError, { concurrency: 1 }), source, f)).toEqual(err(5));
  expect(counts).toEqual({ pulled: 6, closed: 1 });
});
