import { bimap, map, toArray } from "@wend/core";
import { associationLists } from "@wend/pair";
import { expect, test } from "vitest";

test("an entry that is no pair is named, with its place", () => {
  for (const run of [map, toArray, bimap]) {
    expect(() => run(associationLists, [["a", 1], ["b"]], String, String)).toThrow("Expected a pair at [1], got Array");
  }
});

test("values that are arrays stay whole", () => {
  expect(
    bimap(
      associationLists,
      [[[1], [2]]],
      (key) => key,
      (value) => value,
    ),
  ).toEqual([[[1], [2]]]);
});
