import { arrays } from "@wend/array";
import { strings } from "@wend/iterable";
import { type Result, sumMonoid } from "@wend/kernel";
import { arbitraryBinaryTree, arbitraryResult, arbitraryTree, type Law, monoidLaws, traversableLaws } from "@wend/laws";
import { maps } from "@wend/map";
import { type BinaryTree, type Tree, trees } from "@wend/tree";
import fc from "fast-check";
import { expectTypeOf, test } from "vitest";

test("a suite takes only containers of its shape", () => {
  expectTypeOf(traversableLaws(arrays, { container: (element) => fc.array(element) })).toEqualTypeOf<Law[]>();
  traversableLaws(trees, { container: arbitraryTree, equals: (a, b) => a.value === b.value });
  traversableLaws(strings, {
    element: fc.constantFrom("a", "b"),
    container: (point) => fc.array(point).map((points) => points.join("")),
  });
  // @ts-expect-error an array is no Map
  traversableLaws(maps, { container: (element) => fc.array(element) });
  // @ts-expect-error strings are no numbers
  monoidLaws(sumMonoid, { value: fc.string() });
});

test("the arbitraries give Wend's own types", () => {
  expectTypeOf(arbitraryTree(fc.nat())).toExtend<fc.Arbitrary<Tree<number>>>();
  expectTypeOf(arbitraryBinaryTree(fc.nat())).toExtend<fc.Arbitrary<BinaryTree<number>>>();
  expectTypeOf(arbitraryResult(fc.nat(), fc.string())).toEqualTypeOf<fc.Arbitrary<Result<number, string>>>();
});
