import { getEventListeners } from "node:events";
import { setImmediate as tick } from "node:timers/promises";
import { concurrently, sequentially } from "@wend/async";
import { sequence, sequenceVoid, traverse, traverseVoid } from "@wend/core";
import { describe, expect, test } from "vitest";
import { shapes } from "./shapes.fixture.js";

const rows = shapes
  .filter((s) => s.elements(1).length)
  .flatMap((s) =>
    [
      ["sequentially", 1, sequentially],
      ["a limit of 3", 3, (options) => concurrently({ ...options, concurrency: 3 })],
      ["no limit", Infinity, concurrently],
    ].map(([name, limit, make]) => [`${s.name} with ${name}`, s, limit, make]),
  );

/** Starts a traversal whose callbacks wait to be settled by the test. */
function begin(run, s, effect) {
  const calls = [];
  const outcome = run(s.shape, effect, s.make(s.elements(8)), (element, _, { signal }) => {
    return new Promise((resolve, reject) => calls.push({ signal, finish: () => resolve(element), reject }));
  });
  return { calls, outcome };
}

// Vitest fails the run on an unhandled rejection, so the late rejections below are checked too.
describe.each([traverse, traverseVoid])("$name", (run) => {
  test.each(rows)("fills the limit and never exceeds it: %s", async (_, s, limit, make) => {
    const { signal } = new AbortController();
    const { calls, outcome } = begin(run, s, make({ signal }));
    const count = s.elements(8).length;
    for (let finished = 0; finished < count; finished++) {
      expect(calls.length).toBe(Math.min(count, finished + limit));
      calls[finished].finish();
      await tick();
    }
    await outcome;
    expect(calls.some((call) => call.signal.aborted)).toBe(false);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test.each(rows)("stops at a failure or an abort, and leaves nothing: %s", async (_, s, _limit, make) => {
    for (const how of ["failure", "abort"]) {
      const controller = new AbortController();
      const { calls, outcome } = begin(run, s, make({ signal: controller.signal }));
      const started = calls.length;
      const reason = new Error(how);
      if (how === "abort") controller.abort(reason);
      else calls[0].reject(reason);
      await expect(outcome).rejects.toBe(reason);
      expect(calls.slice(how === "abort" ? 0 : 1).every((call) => call.signal.reason === reason)).toBe(true);
      calls[1]?.finish();
      for (const call of calls) call.reject(new Error("late"));
      await tick();
      expect(calls.length).toBe(started);
      expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    }
  });

  test.each(rows)("starts nothing if already aborted: %s", async (_, s, _limit, make) => {
    const { calls, outcome } = begin(run, s, make({ signal: AbortSignal.abort("early") }));
    await expect(outcome).rejects.toBe("early");
    expect(calls).toEqual([]);
  });
});

describe.each([sequence, sequenceVoid])("$name", (run) => {
  test.each(rows.filter(([, s]) => !s.fixed))(
    "observes promises that never get a turn: %s",
    async (_, s, _limit, make) => {
      const promises = s.elements(8).map((n) => Promise.reject(n));
      await expect(run(s.shape, make({}), s.make(promises))).rejects.toBe(0);
      await tick();
    },
  );
});
