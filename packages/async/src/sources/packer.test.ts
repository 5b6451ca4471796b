import { arrays } from "@wend/array";
import { batches, mapAsync, traverseBatched } from "@wend/async";
import { batched, lookUp, populate } from "@wend/populate";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { settled, sleep, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";
import { counted } from "../../../tooling/src/gates.fixture.js";
import { seeded } from "../../../tooling/src/seeded.fixture.js";

const { note, log } = useFakeClock();

/** Each way sends ids to `load` in batches. */
const ways = {
  batches: (ids, load, { size = Infinity, ...options }) => mapAsync(batches(ids, size, options), load),
  "batches of an async source": (ids, load, { size = Infinity, ...options }) =>
    mapAsync(batches(counted("async", ids.length).source, size, options), load),
  traverseBatched: (ids, load, options) => traverseBatched(arrays, ids, load, options),
  lookUp: async (ids, load, options) =>
    populate(
      ids.map((id) => ({ id })),
      { row: lookUp("id", load, { inOrder: true, ...options }) },
    ),
  batched: async (ids, load, options) => Promise.all(ids.map(batched(load, { inOrder: true, ...options }))),
};

function naiveBatches(weights, size, maxWeight) {
  const made = [];
  for (const id of weights.keys()) {
    const joined = [...(made.at(-1) ?? []), id];
    const fits = joined.length <= size && joined.reduce((sum, one) => sum + weights[one], 0) <= maxWeight;
    if (fits && made.length) made.at(-1).push(id);
    else made.push([id]);
  }
  return made;
}

describe.each(Object.entries(ways))("%s", (_, send) => {
  test("packs by count and weight as the naive model does", () => {
    const holds = async (weights, size, maxWeight) => {
      const load = vi.fn((ids) => ids);
      const options = { size, maxWeight, weightOf: (id) => weights[id] };
      await settled(send([...weights.keys()], load, options));
      expect(load.mock.calls.map(([ids]) => ids)).toEqual(naiveBatches(weights, size, maxWeight));
    };
    const weights = fc.array(fc.constantFrom(0, 1, 2, 2.5, 7, Infinity));
    return fc.assert(
      fc.asyncProperty(weights, fc.constantFrom(1, 3, Infinity), fc.integer({ min: 1, max: 8 }), holds),
      seeded(50),
    );
  });

  test.each([
    [{ maxWeight: 5 }, "a function at weightOf, got undefined: pass both"],
    [{ weightOf: Number }, "a number above 0 at maxWeight, got undefined: pass both"],
    [{ maxWeight: 0, weightOf: Number }, "a number above 0 at maxWeight, got 0"],
    [{ maxWeight: 5, weightOf: 1 }, "a function at weightOf, got 1"],
    [{ maxweight: 5, weightOf: Number }, "maxWeight"],
    ...[-1, Number.NaN, "1", undefined].map((weight) => [
      { maxWeight: 5, weightOf: () => weight },
      "a weight of 0 or more from weightOf for 0",
    ]),
  ])("refuses %o", async (options, message) => {
    const load = vi.fn();
    await expect(settled(send([0], load, options))).rejects.toThrow(message);
    expect(load).not.toHaveBeenCalled();
  });
});

test("when weightOf fails, batches gives what it has read, and closes the source", async () => {
  const { counts, source } = counted("sync");
  const grouped = batches(source, 9, { maxWeight: 1, weightOf: (n) => (n < 3 ? n : -1) });
  const reads = await settled(Promise.allSettled([0, 1, 2, 3].map(() => grouped.next())));
  expect(reads.map(({ value, reason }) => reason?.name ?? value.value)).toEqual([
    [0, 1],
    [2],
    "MismatchError",
    undefined,
  ]);
  expect(counts.closed).toBe(1);
});

test("an item that did not fit starts the clock of the next batch", async () => {
  async function* slow() {
    for (const weight of [3, 3, 9, 1]) yield await sleep(weight === 9 ? 500 : 10).then(() => weight);
  }
  await settled(mapAsync(batches(slow(), 9, { maxWait: 100, maxWeight: 5, weightOf: Number }), note));
  expect(log()).toBe("3@20 3@120 9@520 1@530");
});

test("lookUps that share a loader keep each other's weights", async () => {
  const load = vi.fn((ids) => ids);
  const limited = (from, maxWeight, weightOf) => lookUp(from, load, { inOrder: true, maxWeight, weightOf });
  await populate({ a: [1, 2, 3], b: [4, 9] }, { x: limited("a", 2, () => 1), y: limited("b", 6, Number) });
  expect(load.mock.calls.map(([ids]) => ids)).toEqual([[1, 2], [3], [4], [9]]);
  await expect(populate({}, {}, { maxWeight: 5 })).rejects.toThrow("give maxWeight to the lookUp");
});

test.each([
  [[2, 2, 1], false],
  [[2, 3], true],
  [[2, 4], true],
])("batched with the weights %j has a full call before maxWait: %s", async (keys, isEarly) => {
  const load = vi.fn((ids) => ids);
  const get = batched(load, { inOrder: true, maxWait: 1000, maxWeight: 5, weightOf: Number });
  const rows = Promise.all(keys.map(get));
  await vi.advanceTimersByTimeAsync(10);
  expect(load.mock.calls.length > 0).toBe(isEarly);
  expect(await settled(rows)).toEqual(keys);
});
