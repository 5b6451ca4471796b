import { setImmediate as tick } from "node:timers/promises";
import { concurrentTasks, runTask, sequentialTasks, task } from "@wend/async";
import { expect, test } from "vitest";
import { never } from "../../../tooling/src/gates.fixture.js";

const one = task(async () => 1);
const add = (a, b) => a + b;
const nested = (count, start, wrap) => Array.from({ length: count }).reduce(wrap, start);

test("chains a million long run, nested to either side", async () => {
  const left = nested(1_000_000, one, (inner) => sequentialTasks.map(inner, (n) => n + 1));
  const right = (n) => (n ? sequentialTasks.flatMap(sequentialTasks.of(n - 1), right) : one);
  expect([await runTask(left), await runTask(right(1_000_000))]).toEqual([1_000_001, 1]);
});

test("concurrent Tasks nested deeper than the stack run, and can be cancelled", async () => {
  const effect = concurrentTasks();
  const deep = (leaf) => nested(20_000, leaf, (inner) => effect.map2(inner, one, add));
  expect(await runTask(deep(one))).toBe(20_001);
  const controller = new AbortController();
  let innermost;
  const cancelling = task(({ signal }) => {
    innermost = signal;
    controller.abort("enough");
    return never();
  });
  await expect(runTask(deep(cancelling), controller)).rejects.toBe("enough");
  await tick();
  expect(innermost.reason).toBe("enough");
});
