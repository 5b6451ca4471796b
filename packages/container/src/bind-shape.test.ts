import { arrays, nonEmptyArrays } from "@wend/array";
import { bindShape } from "@wend/container";
import { defineFoldable } from "@wend/core";
import { err, naturalOrdering, none, ok, proceed, some, stop, sumMonoid } from "@wend/kernel";
import { allPresent, options } from "@wend/option";
import { associationLists, pairs } from "@wend/pair";
import { records } from "@wend/record";
import { firstError, results } from "@wend/result";
import { trees } from "@wend/tree";
import { expect, test } from "vitest";

test("the effectful folds and traversals of core are bound", () => {
  const Records = bindShape(records);
  const source = { a: 1, b: 2 };
  expect(Records.sequenceVoid(firstError, { a: ok(1), b: err("no") })).toEqual(err("no"));
  expect(Records.mapAccumM(firstError, source, 0, (sum, n) => ok([sum + n, sum]))).toEqual(ok([3, { a: 0, b: 1 }]));
  expect(Records.foldMapM(firstError, sumMonoid, source, ok)).toEqual(ok(3));
  expect(Records.foldUntilM(firstError, source, 0, (_, n) => ok(n > 1 ? stop("big") : proceed(n)), String)).toEqual(
    ok("big"),
  );
  expect(Records.oneOf(allPresent, { a: none, b: some(2) })).toEqual(some(2));
  expect(Records.traverseTap(allPresent, source, () => some("seen"))).toEqual(some(source));
});

test("the maps of core are bound", () => {
  const Arrays = bindShape(arrays);
  expect(Arrays.mapTo([1, 2], "x")).toEqual(["x", "x"]);
  expect(Arrays.updateAt([1, 2], 1, String)).toEqual(some([1, "2"]));
  expect(Arrays.lift(String)([1])).toEqual(["1"]);
});

test("a shape that is never empty can be reduced", () => {
  const Lists = bindShape(nonEmptyArrays);
  expect(Lists.reduceLeft([10, 1, 2], (a, b) => a - b)).toBe(7);
  expect(Lists.minimumNonEmpty([2, 1], naturalOrdering)).toBe(1);
  expect(Lists.traverseNonEmpty(allPresent, [1], some)).toEqual(some([1]));
});

test("a shape that builds or joins can be flattened", () => {
  expect(bindShape(arrays).flatTraverse(firstError, [1, 2], (n) => ok([n, -n]))).toEqual(ok([1, -1, 2, -2]));
  expect(bindShape(options).flatSequence(firstError, some(ok(some(1))))).toEqual(ok(some(1)));
});

test("a shape with two sides can be traversed on both", () => {
  expect(bindShape(pairs).bitraverse(allPresent, ["a", 1], some, (n) => some(-n))).toEqual(some(["a", -1]));
  expect(bindShape(results).bimap(err("late"), (text) => text.length, String)).toEqual(err(4));
});

const probes = ["find", "map", "filter", "append", "reduceLeft", "traverseNonEmpty", "flatTraverse", "bimap", "nest"];

test.each([
  ["a Foldable", defineFoldable({ walk() {} }), "find"],
  ["a NonEmpty Foldable", defineFoldable({ walk: trees.walk, nonEmpty: true }), "find reduceLeft"],
  ["records", records, "find map filter"],
  ["arrays", arrays, "find map filter append flatTraverse"],
  ["trees", trees, "find map reduceLeft traverseNonEmpty"],
  ["pairs", pairs, "find map reduceLeft traverseNonEmpty bimap"],
  ["results", results, "find map flatTraverse bimap"],
  ["associationLists", associationLists, "find map filter bimap"],
])("only the operations that suit %s are bound", (_, shape, expected) => {
  const bound = bindShape(shape);
  expect(probes.filter((name) => name in bound).join(" ")).toBe(expected);
});
