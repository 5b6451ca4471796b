import { arrays, combinations } from "@wend/array";
import { sequentially } from "@wend/async";
import { foldM, foldRightLazy, force, lazily, mapAccumM } from "@wend/core";
import { iterables } from "@wend/iterable";
import { firstError } from "@wend/result";
import { expect, test } from "vitest";

test.each([
  ["firstError", firstError, (result) => result.value],
  ["combinations", combinations, (list) => list[0]],
  ["lazily", lazily, force],
  ["sequentially", sequentially, (promise) => promise],
])("monadic folds with %s are stack-safe", async (_, monad, run) => {
  const ones = new Array(100_000).fill(1);
  expect(await run(foldM(arrays, monad, ones, 0, (total, n) => monad.of(total + n)))).toBe(100_000);
  const [total, running] = await run(mapAccumM(arrays, monad, ones, 0, (sum, n) => monad.of([sum + n, sum])));
  expect([total, running.at(-1)]).toEqual([100_000, 99_999]);
});

test("the lazy right fold is stack-safe", () => {
  const count = (rest) => lazily.map(rest, (total) => total + 1);
  expect(foldRightLazy(iterables, new Array(1_000_000).keys(), 0, count)).toBe(1_000_000);
});
