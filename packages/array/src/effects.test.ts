import { arrays, combinations, zipped } from "@wend/array";
import { sequence, traverse } from "@wend/core";
import { records } from "@wend/record";
import { expect, test } from "vitest";

test("combinations gives six different records, with the last element varying fastest", () => {
  expect(sequence(records, combinations, { a: [0, 4], b: [0, 4, 8] })).toEqual([
    { a: 0, b: 0 },
    { a: 0, b: 4 },
    { a: 0, b: 8 },
    { a: 4, b: 0 },
    { a: 4, b: 4 },
    { a: 4, b: 8 },
  ]);
});

test("more combinations than an array can hold is an error", () => {
  expect(() => traverse(arrays, combinations, new Array(40), () => [0, 1])).toThrow(
    "no more combinations than an array can hold",
  );
});

test("zipped transposes, up to the shortest list", () => {
  expect(
    sequence(arrays, zipped, [
      [1, 2, 3],
      [4, 5],
    ]),
  ).toEqual([
    [1, 4],
    [2, 5],
  ]);
});

test("an empty inner container does not cut a zip short", () => {
  const rows = [[[1, 2]], []];
  expect(traverse(arrays, zipped, rows, (row) => sequence(arrays, zipped, row))).toEqual([
    [[1], []],
    [[2], []],
  ]);
});
