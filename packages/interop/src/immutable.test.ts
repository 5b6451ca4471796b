import { filter, map } from "@wend/core";
import { registerLaws, traversableLaws, witherableLaws } from "@wend/laws";
import fc from "fast-check";
import { Map as ImmutableMap, is, List, OrderedMap } from "immutable";
import { describe, expect, test } from "vitest";
import { immutableLists, immutableMaps, immutableOrderedMaps } from "./immutable.js";

describe("a Map in hash order", () => {
  const container = (element) =>
    fc.array(fc.tuple(fc.nat(999), element), { maxLength: 30, size: "max" }).map(ImmutableMap);
  const options = { container, seed: 2026 };
  registerLaws(test, [...traversableLaws(immutableMaps, options), ...witherableLaws(immutableMaps, options)]);
});

test("keys that compare by value stay keys", () => {
  const doubled = map(immutableMaps, ImmutableMap([[List([1, 2]), 3]]), (n, key) => n * key.size);
  expect(doubled.get(List([1, 2]))).toBe(6);
});

test("an OrderedMap stays one, and filtering keeps its order", () => {
  const source = OrderedMap(Array.from({ length: 20 }, (_, i) => [20 - i, i]));
  for (const shape of [immutableMaps, immutableOrderedMaps]) {
    expect(
      is(
        filter(shape, source, (n) => n % 2),
        source.filter((n) => n % 2),
      ),
    ).toBe(true);
  }
});

test("a mutable Map or List is left as it was", () => {
  const [source, list] = [ImmutableMap({ a: 1 }).asMutable(), List([1]).asMutable()];
  expect([map(immutableMaps, source, String).toJS(), source.toJS()]).toEqual([{ a: "1" }, { a: 1 }]);
  expect([map(immutableLists, list, String).toJS(), list.toJS()]).toEqual([["1"], [1]]);
});

test("a native Map, or a Map with no order, is named", () => {
  expect(() => map(immutableMaps, new Map(), String)).toThrow("Expected an Immutable.js Map, got Map");
  expect(() => map(immutableOrderedMaps, ImmutableMap(), String)).toThrow(
    "Expected an Immutable.js OrderedMap, got Map",
  );
});
