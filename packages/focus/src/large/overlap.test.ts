import { map, toArray } from "@wend/core";
import { anywhere, focus, nodes } from "@wend/focus";
import { expect, test } from "vitest";

const isNumber = (value) => typeof value === "number";
const negate = (value) => (isNumber(value) ? -value : value);
const node = (id, ...children) => ({ id, children });
const all = nodes("children");

test("steps that overlap take any depth", () => {
  let deep = node(0);
  for (let id = 1; id < 10_000; id++) deep = node(id, deep);
  const numbers = focus(all, anywhere(isNumber));
  expect(toArray(numbers, map(numbers, deep, negate)).at(-2)).toBe(-1);
});
