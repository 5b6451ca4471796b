import { arrays, combinations, typedArrays } from "@wend/array";
import { concurrently } from "@wend/async";
import { exclude, filter, filterA, filterMap, nest, partition, partitionMap, traverseFilter } from "@wend/core";
import { iterables, strings } from "@wend/iterable";
import { err, none, ok, some } from "@wend/kernel";
import { maps, sets } from "@wend/map";
import { options, someIf } from "@wend/option";
import { associationLists, pairs } from "@wend/pair";
import { records } from "@wend/record";
import { firstError } from "@wend/result";
import { expect, test, vi } from "vitest";

const odd = (n) => n % 2 === 1;

test.each([
  ["arrays", arrays, [1, 2, 3], [1, 3], [2]],
  ["typedArrays", typedArrays, Int8Array.of(1, 2, 3), Int8Array.of(1, 3), Int8Array.of(2)],
  ["records", records, { a: 1, b: 2, c: 3 }, { a: 1, c: 3 }, { b: 2 }],
  [
    "maps",
    maps,
    new Map([
      ["a", 2],
      ["b", 1],
    ]),
    new Map([["b", 1]]),
    new Map([["a", 2]]),
  ],
  ["sets", sets, new Set([1, 2]), new Set([1]), new Set([2])],
  ["iterables", iterables, new Set([1, 2]), [1], [2]],
  ["strings", strings, "123", "13", "2"],
  ["options", options, some(1), some(1), none],
  [
    "associationLists",
    associationLists,
    [
      ["a", 2],
      ["b", 1],
    ],
    [["b", 1]],
    [["a", 2]],
  ],
  [
    "a nest",
    nest(arrays, records),
    [{ a: 2, b: 1 }, {}, { c: 4, d: 5 }],
    [{ b: 1 }, {}, { d: 5 }],
    [{ a: 2 }, {}, { c: 4 }],
  ],
])("every filter keeps the keys and order of %s", async (_, shape, source, odds, evens) => {
  expect(filter(shape, source, odd)).toStrictEqual(odds);
  expect(exclude(shape, source, odd)).toStrictEqual(evens);
  expect(partition(shape, source, odd)).toStrictEqual([odds, evens]);
  expect(filterMap(shape, source, (n) => someIf(odd(n), n))).toStrictEqual(odds);
  expect(partitionMap(shape, source, (n) => (odd(n) ? ok(n) : err(n)))).toStrictEqual([odds, evens]);
  expect(await filterA(shape, concurrently(), source, async (n) => odd(n))).toStrictEqual(odds);
  expect(traverseFilter(shape, firstError, source, (n) => ok(someIf(odd(n), n)))).toStrictEqual(ok(odds));
});

test("partition asks once about each element", () => {
  const ask = vi.fn(odd);
  partition(records, { a: 1, b: 2 }, ask);
  expect(ask.mock.calls).toEqual([
    [1, "a"],
    [2, "b"],
  ]);
});

test("filtering with a branching effect gives every subset", () => {
  expect(filterA(arrays, combinations, [1, 2], () => [true, false])).toEqual([[1, 2], [1], [2], []]);
});

test("a wrong answer or shape is named", () => {
  expect(() => filter(records, { a: 1 }, async () => false)).toThrow("Expected a boolean at a, got Promise");
  expect(() => filterMap(arrays, [1], (n) => n)).toThrow("Expected an Option at [0], got 1");
  expect(() => partitionMap(arrays, [1], some)).toThrow("Expected a Result at [0], got Object");
  expect(() => filter(pairs, [1, 2], odd)).toThrow("Expected a Filterable");
});
