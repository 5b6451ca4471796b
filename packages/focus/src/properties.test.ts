import { arrays } from "@wend/array";
import { map, toArray } from "@wend/core";
import { anywhere, focus, nodes } from "@wend/focus";
import { expect, test } from "vitest";

test("an array of keys selects each once, in the order given", () => {
  expect(toArray(focus(["b", 0, "b", "0"]), { 0: 1, a: 2, b: 3 })).toEqual([3, 1]);
  expect(map(focus(arrays, ["b", "a"]), [{ a: 1, b: 2, c: 3 }], (_, { path }) => path)).toEqual([
    { a: [0, "a"], b: [0, "b"], c: 3 },
  ]);
});

test("an empty array selects nothing", () => {
  expect(map(focus(arrays, []), [{ a: 1 }], String)).toEqual([{ a: 1 }]);
});

test("a missing property and a bad key are refused", () => {
  const source = { a: 1, kids: [] };
  for (const before of [focus(), nodes("kids"), anywhere({ a: 1 })])
    expect(() => map(focus(before, ["a", "b"]), source, String)).toThrow(/an own property at .*b.*ifPresent/);
  expect(() => focus(["a", null])).toThrow("a string, a number or a symbol as the key");
});
