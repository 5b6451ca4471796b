import { setImmediate as tick } from "node:timers/promises";
import { everyAsync, existsAsync, findAsync } from "@wend/async";
import { none, some } from "@wend/kernel";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { counted, gated, never } from "../../../tooling/src/gates.fixture.js";
import { seeded } from "../../../tooling/src/seeded.fixture.js";

test("a match in order waits for the answers before it, and for no others", async () => {
  const { calls, f } = gated();
  const found = vi.fn();
  findAsync(["a", "b", "c", "d", "e"], f, { concurrency: 4 }).then(found);
  calls[1].resolve(true);
  calls[2].reject("after the match");
  await tick();
  expect([found.mock.calls, calls.length]).toEqual([[], 4]);
  calls[0].resolve(false);
  await tick();
  expect([found.mock.calls, calls[3].signal.aborted]).toEqual([[[some("b")]], true]);
});

test("the first to finish needs no other answer", async () => {
  const second = (answer) => (n) => (n ? Promise.resolve(answer) : never());
  expect(await findAsync([0, 1], second(true), { ordered: false })).toEqual(some(1));
  expect([await existsAsync([0, 1], second(true)), await everyAsync([0, 1], second(false))]).toEqual([true, false]);
});

test("empty sources, and an element that is undefined", async () => {
  expect([await findAsync({}, String), await existsAsync([], String), await everyAsync(new Map(), String)]).toEqual([
    none,
    false,
    true,
  ]);
  expect(await findAsync([undefined], async () => true)).toEqual(some(undefined));
});

test.each(["sync", "async"])("an endless %s source is read no further than the answer, and closed", async (kind) => {
  for (const [search, answer] of [
    [findAsync, some(3)],
    [existsAsync, true],
  ]) {
    const { counts, source } = counted(kind);
    expect(await search(source, (n) => n === 3, { concurrency: kind === "sync" ? Infinity : 1 })).toEqual(answer);
    expect(counts).toEqual({ pulled: 4, closed: 1 });
  }
});

test("in any order of finishing it gives the first match, or a failure from before a match was known", async () => {
  const agrees = async (scheduler, concurrency, answers) => {
    let running = 0;
    const test = async (index) => {
      expect(++running).toBeLessThanOrEqual(concurrency);
      await scheduler.schedule(Promise.resolve());
      running--;
      return answers[index] === "fail" ? Promise.reject("failed") : answers[index];
    };
    const outcome = await scheduler.waitFor(
      findAsync(answers.keys(), test, { concurrency, drain: true }).catch((reason) => reason),
    );
    const first = answers.findIndex(Boolean);
    const inOrder = first < 0 ? none : answers[first] === true ? some(first) : "failed";
    expect(concurrency > 1 && answers.includes("fail") ? [inOrder, "failed"] : [inOrder]).toContainEqual(outcome);
    expect(running).toBe(0);
  };
  const answers = fc.array(fc.constantFrom(false, false, false, true, "fail"));
  await fc.assert(fc.asyncProperty(fc.scheduler(), fc.integer({ min: 1, max: 4 }), answers, agrees), seeded(200));
});
