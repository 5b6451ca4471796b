import { arrays } from "@wend/array";
import { sequentially } from "@wend/async";
import { defineTraversable } from "@wend/core";
import { err, sumMonoid, tryResult } from "@wend/kernel";
import { monadLaws, monoidLaws, semigroupLaws, structurallyEqual, traversableLaws, witherableLaws } from "@wend/laws";
import { resultOrThrow } from "@wend/result";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

const reversing = defineTraversable({ open: (list) => ({ elements: list, rebuild: (values) => values.reverse() }) });
const container = (element) => fc.array(element);
const failureOf = (shape, name, options) =>
  tryResult(traversableLaws(shape, { container, ...options }).find((law) => law.name === name).check).error;

test("a failure gives the law in words, a shrunk counterexample and the seed", () => {
  expect(failureOf(reversing, "Traversable: identity", { seed: 1 }).message).toMatch(
    /^Traversable: identity does not hold: traversing with .*\nCounterexample:\n {2}source = \[-?[01],-?[01]\]\nExpected \[.*\]\n +got \[.*\]\nReplay with \{ seed: 1 \}$/,
  );
});

test("the reported seed replays the failure", () => {
  const first = failureOf(reversing, "Traversable: composition");
  expect(failureOf(reversing, "Traversable: composition", { seed: first.seed }).message).toBe(first.message);
  expect(first.message).toMatch(/f = \(-?\d+ => -?\d+, /);
});

test("an exception from the instance is the failure's cause", () => {
  const cause = new RangeError("no");
  const throwing = defineTraversable({ open: () => resultOrThrow(err(cause)) });
  expect(failureOf(throwing, "Traversable: identity", { seed: 1 }).cause).toBe(cause);
});

test("numRuns sets how many inputs a law gets", () => {
  const open = vi.fn(arrays.open);
  failureOf({ ...arrays, open }, "Traversable: identity", { numRuns: 7, seed: 1 });
  expect(open).toHaveBeenCalledTimes(7);
});

test("every law in a suite has its own name", () => {
  for (const laws of [
    traversableLaws(arrays, { container, large: Array }),
    witherableLaws(arrays, { container }),
    monadLaws(sequentially, { result: container }),
  ]) {
    expect(new Set(laws.map((law) => law.name)).size).toBe(laws.length);
  }
});

test("bad options are named", () => {
  expect(() => traversableLaws(arrays, { container: fc.array(fc.nat()) })).toThrow(
    "a function that gives an arbitrary at container",
  );
  expect(() => traversableLaws(arrays, { container: () => [] })).toThrow(
    "a fast-check arbitrary at container, got Array",
  );
  expect(() => traversableLaws(arrays, { container, numRuns: 0 })).toThrow("at numRuns");
  expect(() => monoidLaws(sumMonoid, {})).toThrow("at value");
  expect(failureOf(reversing, "Traversable: identity", { equals: async () => false, seed: 1 }).message).toContain(
    "a boolean from `equals`, got Promise",
  );
});

test("the default equality sees order, classes, hidden contents and cycles", () => {
  class Bag {
    #items;
    constructor(...items) {
      this.#items = items;
    }
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }
  const ring = (value) => {
    const node = { value };
    return Object.assign(node, { self: node });
  };
  const distinct = () => [
    new Map([
      [1, 2],
      [3, 4],
    ]),
    new Map([
      [3, 4],
      [1, 2],
    ]),
    [
      [1, 2],
      [3, 4],
    ],
    [[1, 2, 3], [4]],
    new Bag(1),
    new Bag(2),
    [1],
    {},
    { a: undefined },
    new Date(1),
    new Date(2),
    new Error("a"),
    new Error("b"),
    ring(1),
    ring(2),
    null,
    undefined,
  ];
  expect(distinct().map((a) => distinct().flatMap((b, i) => (structurallyEqual(a, b) ? [i] : [])))).toEqual(
    distinct().map((_, i) => [i]),
  );
  expect(structurallyEqual(Promise.resolve(1), Promise.resolve(2))).toBe(false);
});

test("an instance that changes its input still gets a small counterexample, shown as it was", () => {
  const appending = { combine: (a, b) => a.splice(a.length, 0, ...b) && a };
  const laws = semigroupLaws(appending, { value: fc.array(fc.nat()), seed: 1 });
  expect(laws.find((law) => law.name.endsWith("untouched")).check).toThrow("a = []\n  b = [0]\n");
});
