import { isDeepStrictEqual } from "node:util";
import { toArray, traverse, traverseVoid } from "@wend/core";
import { describe, expect, test } from "vitest";
import { pairsWhere } from "./effects.fixture.js";

async function survives(s, e, count) {
  const list = s.elements(count);
  const { value } = await e.run(traverse(s.shape, e.effect, s.make(list), (element) => e.succeed(element)));
  const rebuilt = toArray(s.shape, value);
  expect(rebuilt.length).toBe(list.length);
  expect(rebuilt.findIndex((element, i) => element !== list[i] && !isDeepStrictEqual(element, list[i]))).toBe(-1);
}

const large = (s) => s.elements(2).length === 2;

// Deeper than the call stack, which is what every pair must show. The full million runs along one row and one column.
describe("15,000 elements overflow nothing", () => {
  test.each(pairsWhere(large))("%s", (_, s, e) => survives(s, e, 15_000));
});

describe("a million elements, or a tree a million deep, overflow nothing", () => {
  const crossing = (s, e) => s.name === "arrays" || e.name === "firstError";
  test.each(pairsWhere((s, e) => large(s) && crossing(s, e)))("%s", (_, s, e) => survives(s, e, 1_000_000));

  test.each(pairsWhere((s) => s.name === "iterables"))("traverseVoid: %s", async (_, s, e) => {
    let calls = 0;
    const f = () => e.succeed(calls++);
    expect((await e.run(traverseVoid(s.shape, e.effect, s.elements(100_000).values(), f))).ok).toBe(true);
    expect(calls).toBe(100_000);
  });
});
