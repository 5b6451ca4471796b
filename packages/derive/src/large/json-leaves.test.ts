import { map, toArray } from "@wend/core";
import { jsonLeaves } from "@wend/derive";
import { expect, test } from "vitest";

test("a million levels are safe", () => {
  let deep = 1;
  for (let i = 0; i < 1_000_000; i++) deep = i % 2 ? [deep] : { a: deep };
  expect(toArray(jsonLeaves, map(jsonLeaves, deep, String))).toEqual(["1"]);
});
