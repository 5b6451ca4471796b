import { getEventListeners } from "node:events";
import { limiter, mapAsync, mapSettled, timeLimited } from "@wend/async";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { gated, never } from "../../../tooling/src/gates.fixture.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  const left = vi.getTimerCount();
  vi.useRealTimers();
  expect(left).toBe(0);
});

test("each callback's clock starts when it does, and at the limit it fails though it ignores its signal", async () => {
  const { calls, f } = gated();
  const pending = mapSettled([0, 1], timeLimited(f, 100), { concurrency: 1 });
  await vi.advanceTimersByTimeAsync(199);
  calls[1].resolve("in time");
  const [late, prompt] = await pending;
  expect([late.reason.name, prompt.value, calls[1].signal.aborted]).toEqual(["TimeoutError", "in time", false]);
  expect(calls[0].signal.reason).toBe(late.reason);
  calls[0].reject("too late to matter");
});

test("the traversal's abort gets through, and no listener is left", async () => {
  const controller = new AbortController();
  const obedient = (_n, _key, { signal }) =>
    new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  const pending = timeLimited(obedient, 100)(0, 0, controller);
  controller.abort("enough");
  await expect(pending).rejects.toBe("enough");
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
});

test("it keeps the context's limiter, rejects for a throw, and needs no context", async () => {
  const nested = timeLimited((n, _key, context) => mapAsync([n], String, context), 100);
  expect(await mapAsync([1], nested, { limiter: limiter(1) })).toEqual([["1"]]);
  await expect(timeLimited(JSON.parse, 100)("{")).rejects.toThrow(SyntaxError);
  timeLimited(never, Infinity)();
});

test.each([-1, Number.NaN, "5", 2 ** 31, undefined])("a limit of %s is named", (ms) => {
  expect(() => timeLimited(String, ms)).toThrow("Expected milliseconds from 0");
});

test("an instance that has a signal is an argument like any other, and `this` is kept", async () => {
  const request = new Request("http://localhost/");
  const service = {
    send: timeLimited(function (given) {
      return [this, given];
    }, 100),
  };
  const [self, given] = await service.send(request);
  expect([self === service, given === request]).toEqual([true, true]);
});

test("an abort ends the wait and its timer, though the callback ignores it", async () => {
  const controller = new AbortController();
  const context = { signal: controller.signal };
  const pending = [mapAsync([1], timeLimited(never, 100), context), timeLimited(never, 100)(context)];
  controller.abort("enough");
  pending.push(timeLimited(never, 100)(context));
  for (const { reason } of await Promise.allSettled(pending)) expect(reason).toBe("enough");
  const inside = new AbortController();
  const abortAndThrow = () => JSON.parse(inside.abort());
  await expect(timeLimited(abortAndThrow, 100)(inside)).rejects.toThrow(SyntaxError);
});

test("after an abort, drain and a limiter still wait for the callback, up to its time limit", async () => {
  const api = limiter(1);
  const controller = new AbortController();
  const report = vi.fn();
  mapAsync([1], timeLimited(never, 100), { signal: controller.signal, drain: true }).catch(report);
  mapAsync([1], timeLimited(never, 100), { signal: controller.signal, limiter: api }).catch(() => {});
  controller.abort("enough");
  await vi.advanceTimersByTimeAsync(99);
  expect([report.mock.calls, api.running]).toEqual([[], 1]);
  await vi.advanceTimersByTimeAsync(1);
  expect([report.mock.calls, api.running]).toEqual([[["enough"]], 0]);
});
