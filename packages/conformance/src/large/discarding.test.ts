import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import { filterAsync, forEachAsync } from "@wend/async";
import { traverseTap, traverseVoid } from "@wend/core";
import { iterables } from "@wend/iterable";
import { describe, expect, test } from "vitest";
import { effects } from "../guarantees/effects.fixture.js";

const COUNT = 40;
const MEGABYTE = 1_000_000;
const list = Array.from({ length: COUNT }, (_, i) => i);

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Each call of `make` gives a megabyte. Tells how many were still held at the last call. */
async function heldBy(run) {
  let calls = 0;
  let held;
  const before = heap();
  await run(() => {
    if (++calls === COUNT) held = (heap() - before) / MEGABYTE;
    return new Array(MEGABYTE / 8).fill(0.5);
  });
  return held;
}

test.each([
  ["forEachAsync", (make) => forEachAsync(list, async () => make(), { concurrency: 2 })],
  ["forEachAsync with no limit", (make) => forEachAsync(list, () => tick().then(make))],
  ["forEachAsync with no limit and no promises", (make) => forEachAsync(list, make)],
  ["forEachAsync over a generator", (make) => forEachAsync(list.values(), make, { concurrency: 2 })],
  ["filterAsync", (make) => filterAsync(list, make, { concurrency: 2 })],
])("%s keeps no values", async (_, run) => expect(await heldBy(run)).toBeLessThan(COUNT / 4));

test("the measure sees values that are kept", async () => {
  expect(await heldBy((make) => list.map(make))).toBeGreaterThan(COUNT / 2);
});

// A deferred effect keeps what its callbacks return, so that it can run again. So does `together`, for its second half.
// With no limit, every result is made before the first arrives.
const prompt = effects.filter((e) => !e.deferred && e.limit !== Infinity && !e.name.startsWith("together"));

describe.each([
  ["traverseVoid", (effect, f) => traverseVoid(arrays, effect, list, f)],
  ["traverseVoid over a generator", (effect, f) => traverseVoid(iterables, effect, list.values(), f)],
  ["traverseTap", (effect, f) => traverseTap(arrays, effect, list, f)],
])("%s keeps no values", (_, run) => {
  test.each(prompt)("with $name", async (e) => {
    expect(await heldBy((make) => e.run(run(e.effect, () => e.succeed(make()))))).toBeLessThan(COUNT / 4);
  });
});
