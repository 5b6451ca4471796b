import { arrays, combinations, nonEmptyArrays } from "@wend/array";
import {
  fold,
  foldLeft,
  foldM,
  foldMap,
  foldRight,
  foldRightLazy,
  foldUntilM,
  force,
  lazily,
  maximumNonEmpty,
  minimumNonEmpty,
  oneOf,
  oneOfMap,
  reduceLeft,
  reduceLeftToOption,
  reduceRight,
  reduceRightToOption,
} from "@wend/core";
import { iterables } from "@wend/iterable";
import { arrayMonoid, none, ok, orderingBy, proceed, productMonoid, some, stop, stringMonoid } from "@wend/kernel";
import { allPresent, someIf } from "@wend/option";
import { records } from "@wend/record";
import { firstError } from "@wend/result";
import { expect, test, vi } from "vitest";

const letters = { a: "x", b: "y", c: "z" };
const spell = (text, letter, key) => text + key + letter;

test("folds pass the accumulator, the element and the key", () => {
  expect(foldLeft(records, letters, ">", spell)).toBe(">axbycz");
  expect(foldRight(records, letters, ">", spell)).toBe(">czbyax");
  expect(foldMap(records, stringMonoid, letters, (letter, key) => key + letter)).toBe("axbycz");
  expect(foldMap(records, arrayMonoid(), letters, (_, key) => [key])).toEqual(["a", "b", "c"]);
  expect(foldM(records, allPresent, letters, ">", (...all) => some(spell(...all)))).toEqual(some(">axbycz"));
});

test("an empty container gives the initial value, or none", () => {
  expect([
    foldLeft(arrays, [], 1, spell),
    foldRight(arrays, [], 1, spell),
    foldRightLazy(arrays, [], 1, spell),
  ]).toEqual([1, 1, 1]);
  expect(fold(arrays, productMonoid, [])).toBe(1);
  expect(reduceLeftToOption(arrays, [], String, spell)).toEqual(none);
  expect(reduceRightToOption(arrays, [], String, spell)).toEqual(none);
  expect(oneOf(arrays, allPresent, [])).toEqual(none);
  expect(foldUntilM(arrays, firstError, [], 1, spell, (n) => n + 1)).toEqual(ok(2));
});

test("reducing starts from the end that it is named for", () => {
  expect(reduceRightToOption(records, letters, (letter) => letter, spell)).toEqual(some("zbyax"));
  expect(reduceLeft(nonEmptyArrays, [10, 1, 2], (a, b) => a - b)).toBe(7);
  expect(reduceRight(nonEmptyArrays, [10, 1, 2], (a, b) => a - b)).toBe(-9);
  expect(() => reduceLeft(nonEmptyArrays, [], Math.max)).toThrow("Expected an array of length 1 or more, got 0");
});

test("the first of tied elements is both the minimum and the maximum", () => {
  const byLength = orderingBy((word) => word.length);
  expect(minimumNonEmpty(nonEmptyArrays, ["a", "b"], byLength)).toBe("a");
  expect(maximumNonEmpty(nonEmptyArrays, ["a", "b"], byLength)).toBe("a");
});

test("oneOfMap stops at the first result that wins, and otherwise takes them all", () => {
  const f = vi.fn((n) => someIf(n > 1, n));
  expect(oneOfMap(arrays, allPresent, [1, 2, 3], f)).toEqual(some(2));
  expect(f).toHaveBeenCalledTimes(2);
  expect(oneOf(arrays, combinations, [[1], [], [2, 3]])).toEqual([1, 2, 3]);
});

test("foldM follows every branch, and each branch may stop by itself", () => {
  expect(foldM(arrays, combinations, [1, 2], 0, (total, n) => [total + n, total - n])).toEqual([3, -1, 1, -3]);
  const step = (total, n) => [stop(`at ${n}`), proceed(total + n)];
  expect(foldUntilM(iterables, combinations, [1, 2].values(), 0, step, String)).toEqual(["at 1", "at 2", "3"]);
});

test("a deferred fold over an iterator can be run twice", () => {
  const pending = foldM(iterables, lazily, [1, 2].values(), 0, (total, n) => lazily.of(total + n));
  expect([force(pending), force(pending)]).toEqual([3, 3]);
});

test("a second run that needs more than a closed iterator gave is an error, and not a short answer", () => {
  let limit = 1;
  const numbers = (function* () {
    yield* [1, 2, 3];
  })();
  const pending = foldUntilM(
    iterables,
    lazily,
    numbers,
    0,
    (_, n) => lazily.of(n >= limit ? stop(n) : proceed(0)),
    String,
  );
  expect(force(pending)).toBe(1);
  limit = 3;
  expect(() => force(pending)).toThrow("an iterator that an earlier run closed");
});

test("a stoppable fold names a callback that gives no step", () => {
  expect(() => foldUntilM(records, firstError, { a: 1 }, 0, () => ok(1), String)).toThrow(
    "Expected proceed(...) or stop(...) at a, got 1",
  );
});

test("the lazy right fold ends on an endless source, and closes it", () => {
  const closed = vi.fn();
  function* naturals() {
    try {
      for (let n = 0; ; n++) yield n;
    } finally {
      closed();
    }
  }
  const countTo = (rest, n) => (n === 3 ? lazily.of(0) : lazily.map(rest, (count) => count + 1));
  expect(foldRightLazy(iterables, naturals(), -1, countTo)).toBe(3);
  expect(() => foldRightLazy(iterables, naturals(), 0, () => 7)).toThrow("Expected a Lazy, got 7");
  expect(closed).toHaveBeenCalledTimes(2);
});
