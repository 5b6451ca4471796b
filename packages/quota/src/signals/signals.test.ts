import { getEventListeners } from "node:events";
import { inspect } from "node:util";
import { limiter, mapAsync, retrying } from "@wend/async";
import { afterEach, expect, test, vi } from "vitest";
import { abortWith, platformError, reasonOf } from "./abort-reason.js";
import { Cancellation } from "./cancellation.js";
import { linkedController } from "./linked-controller.js";
import { onAbort } from "./on-abort.js";

afterEach(() => vi.unstubAllGlobals());

test("where there is no DOMException and a signal has no reason, an abort still has both", () => {
  vi.stubGlobal("DOMException", undefined);
  expect(platformError("TimeoutError", "late")).toMatchObject({ name: "TimeoutError", message: "late" });
  const controller = { signal: {}, abort() {} };
  expect(reasonOf(controller.signal)).toMatchObject({ name: "AbortError", message: "This operation was aborted" });
  abortWith(controller, "stop");
  expect(reasonOf(controller.signal)).toBe("stop");
});

test.each([
  [undefined, true],
  [true, false],
])("a linked controller with detached: %s aborts at once: %s", async (detached, isAtOnce) => {
  const source = new AbortController();
  const { signal } = linkedController([source.signal], detached).controller;
  source.abort("stop");
  expect(signal.aborted).toBe(isAtOnce);
  await undefined;
  expect(signal.reason).toBe("stop");
});

test("listeners share one event listener, which stays until the last has left", () => {
  const controller = new AbortController();
  const heard = vi.fn();
  const [stop] = [String, heard].map((listener) => onAbort(controller.signal, listener));
  stop();
  expect(getEventListeners(controller.signal, "abort")).toHaveLength(1);
  controller.abort("stop");
  expect(heard.mock.calls).toEqual([["stop"]]);
});

test("a signal that is made late has the first reason, and one whose callback has ended is not aborted", () => {
  const signals = new Cancellation({});
  const [late, ended] = [0, 1].map(() => signals.begin(undefined));
  const { signal } = signals.contextOf(ended);
  signals.end(ended);
  signals.abort("first");
  signals.abort("second");
  expect([signals.contextOf(late).signal.reason, signal.aborted, signals.contextOf(ended).signal === signal]).toEqual([
    "first",
    false,
    true,
  ]);
});

test("a context prints with a signal, also after its callback has ended", async () => {
  const [[printed, context]] = await mapAsync([1], (_, __, own) => [inspect(own), own]);
  for (const text of [printed, inspect(context)]) expect(text).toContain("AbortSignal { aborted: false }");
});

test("work that never looks at its signal makes none", async () => {
  const made = vi.fn();
  vi.stubGlobal("AbortController", made);
  const work = retrying((...given) => given.at(-1).limiter.running);
  expect([await mapAsync([1], work, { limiter: limiter(1) }), await limiter(1).run(work)]).toEqual([[1], 1]);
  expect(made).not.toHaveBeenCalled();
});

test("work with no limiter of its own passes on the slots of the callback around it", async () => {
  const api = limiter(1);
  const inner = async (_item, _index, context) => api.run(() => api.running, await context);
  expect(await api.run((context) => mapAsync([1], inner, { ...context, limiter: undefined }))).toEqual([1]);
});
