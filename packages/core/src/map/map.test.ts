import { arrays } from "@wend/array";
import {
  comparisons,
  contramap,
  functions,
  imap,
  map,
  mapAccumLeft,
  mapAccumRight,
  mapToVoid,
  monoids,
  nestFunctors,
  pinElement,
  predicates,
  scanLeft,
  scanRight,
  toArray,
  updateAt,
  updateAtOrThrow,
} from "@wend/core";
import { AbsentError, arrayMonoid, naturalOrdering, none, some, sumMonoid } from "@wend/kernel";
import { options } from "@wend/option";
import { records } from "@wend/record";
import { expect, test } from "vitest";

test("accumulating from the right keeps keys and places", () => {
  const step = (seen, n, key) => [seen + key, seen + n];
  expect(mapAccumLeft(records, { a: 1, b: 2 }, "", step)).toEqual(["ab", { a: "1", b: "a2" }]);
  expect(mapAccumRight(records, { a: 1, b: 2 }, "", step)).toEqual(["ba", { a: "b1", b: "2" }]);
  expect(mapAccumRight(arrays, [], 7, step)).toEqual([7, []]);
  expect(() => mapAccumRight(arrays, [1, 2], 0, () => 3)).toThrow("Expected a [state, value] pair at [1], got 3");
});

test("a scan keeps the shape and leaves out the seed", () => {
  const add = (a, b) => a + b;
  expect([scanLeft(arrays, [1, 2, 3], 0, add), scanRight(arrays, [1, 2, 3], 0, add)]).toEqual([
    [1, 3, 6],
    [6, 5, 3],
  ]);
  expect(scanLeft(arrays, [], 0, add)).toEqual([]);
});

test("updating counts positions, never from the end, and leaves the source alone", () => {
  const source = Object.freeze({ a: 1, b: 2 });
  expect(updateAtOrThrow(records, source, 1, (n, key) => key + n)).toEqual({ a: 1, b: "b2" });
  expect(updateAt(records, source, -1, String)).toEqual(none);
  expect(() => updateAtOrThrow(records, source, 2, String)).toThrow(AbsentError);
  expect(() => updateAt(records, source, 0.5, String)).toThrow("Expected an integer position, got 0.5");
});

test("mapToVoid leaves the bare shape", () => {
  expect(mapToVoid(options, some(1))).toStrictEqual(some(undefined));
});

test("functors of each direction compose", () => {
  const length = (word) => word.length;
  const allPositive = (list) => list.every((n) => n > 0);
  expect(contramap(nestFunctors(predicates, arrays), allPositive, length)(["a", ""])).toBe(false);
  expect(map(nestFunctors(functions, arrays), (n) => [n, n + 1], String)(1)).toEqual(["1", "2"]);
  expect(map(nestFunctors(predicates, predicates), (check) => check("abc"), length)((n) => n === 3)).toBe(true);
  expect(imap(nestFunctors(arrays, monoids), [sumMonoid], String, Number)[0].combine("1", "2")).toBe("3");
  expect(imap(nestFunctors(monoids, arrays), arrayMonoid(), String, Number).combine(["01"], ["2"])).toEqual(["1", "2"]);
  expect(imap(monoids, sumMonoid, String, Number).empty).toBe("0");
  expect(imap(comparisons, naturalOrdering, String, Number)("10", "9")).toBe(1);
});

test("a pinned shape checks what goes in and what comes out", () => {
  const numbers = pinElement(records, (value) => typeof value === "number");
  expect(() => map(numbers, { a: "1" }, Number)).toThrow('Expected an element of the pinned type at a, got "1"');
  expect(() => toArray(numbers, { a: "1" })).toThrow("at a");
  expect(() => map(numbers, { a: 1 }, String)).toThrow("at a");
});
