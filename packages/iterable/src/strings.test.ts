import { map, toArray } from "@wend/core";
import { iterables, strings } from "@wend/iterable";
import { expect, test } from "vitest";

test("a string goes by code point, and keeps a lone surrogate", () => {
  expect(toArray(strings, "a😀\ud800")).toEqual(["a", "😀", "\ud800"]);
});

test("a callback that gives no string is named", () => {
  expect(() => map(strings, "ab", (point, i) => (i ? 1 : point))).toThrow("Expected a string at [1], got 1");
});

test("an async iterable is not taken for an empty one", () => {
  expect(() => toArray(iterables, (async function* () {})())).toThrow("Expected an iterable");
});
