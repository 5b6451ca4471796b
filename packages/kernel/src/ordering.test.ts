import {
  arrayOrdering,
  err,
  MismatchError,
  naturalOrdering,
  none,
  ok,
  optionOrdering,
  resultOrdering,
  reverseOrdering,
  some,
  tupleOrdering,
} from "@wend/kernel";
import { compareWith } from "@wend/kernel/internal";
import { expect, test } from "vitest";

test("the natural ordering covers numbers, text, bigints, booleans and dates", () => {
  for (const [low, high] of [
    [9, 10],
    ["B", "a"],
    [1n, 2n],
    [false, true],
    [new Date(0), new Date(1)],
  ]) {
    expect([
      naturalOrdering(low, high),
      naturalOrdering(high, low),
      naturalOrdering(low, structuredClone(low)),
    ]).toEqual([-1, 1, 0]);
  }
});

test("values with no order are an error, and not a tie", () => {
  expect(() => naturalOrdering(1, Number.NaN)).toThrow("Expected a value that has an order with 1, got NaN");
  expect(() => naturalOrdering({}, {})).toThrow(MismatchError);
  expect(() => naturalOrdering(1, "a")).toThrow(MismatchError);
});

test.each([
  ["null and 0", null, 0],
  ["null and 1", null, 1],
  ["null and false", null, false],
  ["null and a Date", null, new Date(0)],
  ["undefined and 0", undefined, 0],
  ["a symbol and a string", Symbol("a"), "a"],
  ["an object with no prototype and a number", Object.create(null), 1],
  ["an object and a string", {}, "a"],
  ["two arrays", [10], [9]],
  ["two functions", Math.min, Math.max],
  ["an invalid Date and a valid one", new Date(Number.NaN), new Date(0)],
])("%s have no order either way round, and the error has a fix", (_, a, b) => {
  expect(() => naturalOrdering(a, b)).toThrow(/has an order with .* an ordering of your own/);
  expect(() => naturalOrdering(b, a)).toThrow(MismatchError);
});

test("a comparator that gives no number is an error", () => {
  expect(() => compareWith((a, b) => a > b, 1, 2)).toThrow("Expected a number from comparing 1 with 2, got false");
  expect(() => compareWith((a, b) => a - b, "a", "b")).toThrow("got NaN");
});

test.each([
  ["reverse", reverseOrdering(naturalOrdering), [3, 2, 1]],
  ["array", arrayOrdering(naturalOrdering), [[], [1], [1, 0], [2]]],
  [
    "tuple",
    tupleOrdering(naturalOrdering, reverseOrdering(naturalOrdering)),
    [
      [1, "b"],
      [1, "a"],
      [2, "z"],
    ],
  ],
  ["option", optionOrdering(naturalOrdering), [none, some(-1), some(1)]],
  ["result", resultOrdering(naturalOrdering, naturalOrdering), [ok(1), ok(2), err("a"), err("b")]],
])("the %s ordering sorts as documented", (_, compare, sorted) => {
  expect([...sorted].reverse().sort(compare)).toEqual(sorted);
});
