import { type ArrayShape, arrays, nonEmptyArrays } from "@wend/array";
import {
  type BoundBuildable,
  type BoundFilterable,
  type BoundFoldable,
  type BoundTraversable,
  bindShape,
} from "@wend/container";
import {
  type BiShape,
  type Bitraversable,
  type Foldable,
  type NonEmpty,
  nest,
  type Shape,
  type Traversable,
} from "@wend/core";
import { strings } from "@wend/iterable";
import { type Option, ok, proceed, type Result, some, stop, sumMonoid } from "@wend/kernel";
import { allPresent, options } from "@wend/option";
import { associationLists, pairs } from "@wend/pair";
import { type RecordShape, records } from "@wend/record";
import { firstError, results } from "@wend/result";
import { type Tree, type TreeShape, trees } from "@wend/tree";
import { expectTypeOf, test } from "vitest";

declare const numbers: number[];
declare const tree: Tree<number>;
declare const pair: [string, number];
declare const check: (n: number) => Result<string, "low">;
declare const treeFolds: Foldable<TreeShape> & NonEmpty;

test("the operations of core infer when bound", () => {
  const Arrays = bindShape(arrays);
  expectTypeOf(Arrays.sequenceVoid(firstError, numbers.map(check))).toEqualTypeOf<Result<void, "low">>();
  expectTypeOf(
    Arrays.mapAccumM(allPresent, numbers, 0, (sum, n) => some([sum + n, `${n}`] as [number, string])),
  ).toEqualTypeOf<Option<[state: number, container: string[]]>>();
  expectTypeOf(
    Arrays.foldUntilM(
      allPresent,
      numbers,
      0,
      (sum, n) => some(n ? proceed(sum + n) : stop("zero")),
      (sum) => sum,
    ),
  ).toEqualTypeOf<Option<string | number>>();
  expectTypeOf(Arrays.foldMapM(allPresent, sumMonoid, numbers, (n) => some(n))).toEqualTypeOf<Option<number>>();
  expectTypeOf(Arrays.oneOf(allPresent, [some(1)])).toEqualTypeOf<Option<number>>();
  expectTypeOf(Arrays.traverseTap(firstError, numbers, check)).toEqualTypeOf<Result<number[], "low">>();
  expectTypeOf(Arrays.mapTo(numbers, `${numbers}`)).toEqualTypeOf<string[]>();
  expectTypeOf(Arrays.updateAt(numbers, 0, String)).toEqualTypeOf<Option<(string | number)[]>>();
  expectTypeOf(Arrays.lift((n: number) => n > 0)(numbers)).toEqualTypeOf<boolean[]>();
  expectTypeOf(Arrays.flatTraverse(allPresent, numbers, (n) => some([`${n}`]))).toEqualTypeOf<Option<string[]>>();
  // @ts-expect-error a string cannot hold numbers
  bindShape(strings).mapTo("ab", 1);
});

test("a NonEmpty, Joinable or Bitraversable shape gains operations", () => {
  expectTypeOf(bindShape(nonEmptyArrays).reduceLeft([1, 2], (a, b) => a + b)).toEqualTypeOf<number>();
  expectTypeOf(bindShape(treeFolds).reduceMap(sumMonoid, tree, (n) => n)).toEqualTypeOf<number>();
  expectTypeOf(bindShape(trees).traverseNonEmpty(firstError, tree, check)).toEqualTypeOf<Result<Tree<string>, "low">>();
  expectTypeOf(bindShape(options).flatTraverse(firstError, some(1), (n) => ok(some(n > 0)))).toEqualTypeOf<
    Result<Option<boolean>, never>
  >();
  expectTypeOf(bindShape(results).bimap(check(1), (error) => error.length, Boolean)).toEqualTypeOf<
    Result<boolean, number>
  >();
  expectTypeOf(
    bindShape(pairs).bitraverse(
      allPresent,
      pair,
      (text) => some(text.length),
      (n) => some(n > 0),
    ),
  ).toEqualTypeOf<Option<[number, boolean]>>();
});

test("a shape gains exactly the operations that suit it", () => {
  type Probe = "map" | "filter" | "reduceLeft" | "traverseNonEmpty" | "flatTraverse" | "bimap";
  const probe = <B>(bound: B) => Object.keys(bound as object)[0] as Extract<keyof B, Probe>;
  expectTypeOf(probe(bindShape(treeFolds))).toEqualTypeOf<"reduceLeft">();
  expectTypeOf(probe(bindShape(nest(trees, trees)))).toEqualTypeOf<"map" | "reduceLeft" | "traverseNonEmpty">();
  expectTypeOf(probe(bindShape(pairs))).toEqualTypeOf<"map" | "reduceLeft" | "traverseNonEmpty" | "bimap">();
  expectTypeOf(probe(bindShape(results))).toEqualTypeOf<"map" | "flatTraverse" | "bimap">();
  expectTypeOf(probe(bindShape(associationLists))).toEqualTypeOf<"map" | "filter" | "bimap">();
});

test("any other shape, or explicit type arguments, give one plain interface", () => {
  expectTypeOf(bindShape(arrays)).toEqualTypeOf<BoundBuildable<ArrayShape>>();
  expectTypeOf(bindShape(records)).toEqualTypeOf<BoundFilterable<RecordShape>>();
  expectTypeOf(bindShape<TreeShape, unknown>(trees)).toEqualTypeOf<BoundTraversable<TreeShape>>();
  expectTypeOf(bindShape<TreeShape>(trees)).toEqualTypeOf<BoundFoldable<TreeShape>>();
  expectTypeOf<ReturnType<typeof bindShape<TreeShape, unknown>>>().toEqualTypeOf<BoundTraversable<TreeShape>>();
});

test("generic code can bind a shape", () => {
  <T extends Shape, H>(shape: Traversable<T, H> & NonEmpty): BoundTraversable<T, H> => bindShape(shape);
  <T extends Shape>(shape: Foldable<T> & NonEmpty) => bindShape(shape).reduceLeft;
  <T extends BiShape>(shape: Bitraversable<T>) => bindShape(shape).bimap;
  <X extends Traversable<TreeShape>>(shape: X): BoundTraversable<TreeShape> => bindShape(shape);
});
