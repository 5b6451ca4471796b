import { arrays } from "@wend/array";
import { sequentially } from "@wend/async";
import {
  anyPass,
  append,
  bindShape,
  concat,
  concatMap,
  findEntry,
  findM,
  foldResult,
  foldUntil,
  fromArray,
  minimum,
  rightPad,
  sum,
} from "@wend/container";
import { err, type Option, ok, proceed, type Result, stop } from "@wend/kernel";
import { sets } from "@wend/map";
import { LinkedQueue, queues } from "@wend/queue";
import { records } from "@wend/record";
import { type Tree, trees } from "@wend/tree";
import { expectTypeOf, test } from "vitest";

declare const tree: Tree<string | number>;

test("queries infer, free or bound", () => {
  const Trees = bindShape(trees);
  expectTypeOf(Trees.find(tree, (x) => typeof x === "string")).toEqualTypeOf<Option<string>>();
  expectTypeOf(Trees.map(tree, String)).toEqualTypeOf<Tree<string>>();
  expectTypeOf(findEntry(records, { a: 1 }, (n) => n > 0)).toEqualTypeOf<Option<[key: "a", element: number]>>();
  expectTypeOf(
    foldUntil(
      arrays,
      [1],
      0,
      (total, n) => (n ? proceed(total + n) : stop("zero")),
      (total) => total,
    ),
  ).toEqualTypeOf<string | number>();
  expectTypeOf(foldResult(arrays, [1], 0, (total, n) => (n ? ok(total + n) : err("zero")))).toEqualTypeOf<
    Result<number, string>
  >();
  expectTypeOf(append(arrays, [1], ["a"])).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(fromArray(sets, [1])).toEqualTypeOf<Set<number>>();
  expectTypeOf(rightPad(records, { a: [1] }, null)).toEqualTypeOf<{ a: (number | null)[] }>();
  expectTypeOf(findM(arrays, sequentially, [1], async (n) => n > 0)).toEqualTypeOf<Promise<Option<number>>>();
  // @ts-expect-error a tree cannot lose elements
  Trees.filter;
  // @ts-expect-error strings cannot be added up
  sum(arrays, ["a"]);
  // @ts-expect-error objects have no natural order
  minimum(arrays, [{}]);
  // @ts-expect-error the predicate takes numbers
  anyPass(arrays, [(n: number) => n > 0], "a");
});

test("concat and concatMap take nested containers and arrays", () => {
  expectTypeOf(concatMap(queues, LinkedQueue.of(1), (n) => [`${n}`])).toEqualTypeOf<LinkedQueue<string>>();
  expectTypeOf(concat(queues, LinkedQueue.of(LinkedQueue.of(1)))).toEqualTypeOf<LinkedQueue<number>>();
  // @ts-expect-error its elements are no containers
  concat(queues, LinkedQueue.of(1));
});
