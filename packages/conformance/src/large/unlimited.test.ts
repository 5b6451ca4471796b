import { arrays } from "@wend/array";
import { batches, mapAsync, stream, traverseBatched } from "@wend/async";
import { expect, test } from "vitest";

const numbers = (length) => Array.from({ length }, (_, i) => i);

test("more callbacks at once than Promise.all takes", async () => {
  const values = await mapAsync(numbers(3_000_000), async (n) => n + 1);
  expect([values.length, values.every((n, i) => n === i + 1)]).toEqual([3_000_000, true]);
});

test("with a signal, whose pauses every lane meets", async () => {
  const { signal } = new AbortController();
  expect(await mapAsync(numbers(1_000_000), async (n) => n, { signal })).toHaveLength(1_000_000);
});

test("more answers that are promises than Promise.all takes", async () => {
  const values = await traverseBatched(arrays, numbers(2_200_000), (ids) => ids.map(async (n) => -n));
  expect(values.at(-1)).toBe(-2_199_999);
});

test.each([
  ["stream", (source) => stream(source, async (n) => [n], { concurrency: 8 })],
  ["batches", (source) => batches(stream(source, Number), 1)],
])("%s answers a million reads that were made at once", async (_, open) => {
  const source = numbers(1_000_000);
  const values = open(source);
  const answers = await Promise.all(source.map(() => values.next()));
  expect(answers.every(({ value }, i) => value[0] === i)).toBe(true);
});
