import { arrays } from "@wend/array";
import {
  backwards,
  bisequence,
  bitraverse,
  defineFoldable,
  flatTraverse,
  foldMapM,
  identity,
  layer,
  leftSide,
  map,
  nest,
  sequenceVoid,
  together,
  traverse,
  traverseVoid,
} from "@wend/core";
import { iterables } from "@wend/iterable";
import { err, none, ok, some, stringMonoid } from "@wend/kernel";
import { sets } from "@wend/map";
import { allPresent, options, someIf } from "@wend/option";
import { associationLists, pairs, withLog } from "@wend/pair";
import { records } from "@wend/record";
import { allErrors, firstError, results } from "@wend/result";
import { expect, test, vi } from "vitest";

const logging = withLog(stringMonoid);

test("flatTraverse flattens each shape that can be", () => {
  expect(flatTraverse(arrays, identity, [1, 2], (n) => [[n], n])).toEqual([[1], 1, [2], 2]);
  expect(flatTraverse(sets, identity, new Set([1, 2]), (n) => new Set([n, n + 1]))).toEqual(new Set([1, 2, 3]));
  expect(flatTraverse(options, firstError, some(1), () => ok(none))).toEqual(ok(none));
  expect(flatTraverse(results, identity, ok(1), err)).toEqual(err(1));
  expect(flatTraverse(results, identity, err(0), ok)).toEqual(err(0));
  expect(() => flatTraverse(options, identity, some(1), (n) => n)).toThrow("Expected an Option, got 1");
  expect(() => flatTraverse(arrays, identity, [1], (n) => n)).toThrow("Expected an array at [0], got 1");
});

test("bitraverse visits both sides in order", () => {
  const mark = (side) => (x, key) => [side + key, x + x];
  expect(
    bitraverse(
      associationLists,
      logging,
      [
        ["a", 1],
        ["b", 2],
      ],
      mark("L"),
      mark("R"),
    ),
  ).toEqual([
    "L0R0L1R1",
    [
      ["aa", 2],
      ["bb", 4],
    ],
  ]);
  expect(bitraverse(results, logging, ok(1), mark("L"), mark("R"))).toEqual(["R0", ok(2)]);
  expect(bisequence(pairs, allErrors, [err("l"), err("r")]).issues).toEqual([
    { path: [0], error: "l" },
    { path: [1], error: "r" },
  ]);
  expect([map(leftSide(results), err(1), String), map(leftSide(results), ok(1), String)]).toEqual([err("1"), ok(1)]);
});

test("backwards reverses the effects, and keeps keys, paths and places", () => {
  expect(traverse(arrays, backwards(logging), ["a", "b"], (x, i) => [x, i])).toEqual(["ba", [0, 1]]);
  expect(
    traverse(nest(records, arrays), backwards(allErrors), { a: [1, 2] }, err).issues.map(({ path }) => path),
  ).toEqual([
    ["a", 1],
    ["a", 0],
  ]);
  expect(traverseVoid(iterables, backwards(firstError), [1, 2].values(), err)).toEqual(err(2));
});

test("layer runs the whole outer effect, even after an inner failure", () => {
  expect(traverse(arrays, layer(logging, allPresent), ["a", "b"], (x) => [x, none])).toEqual(["ab", none]);
});

test("together calls back once for each element, until both effects have halted", () => {
  const f = vi.fn((n) => [n > 1 ? err(n) : ok(n), someIf(n < 3, n)]);
  for (const run of [traverse, traverseVoid]) {
    f.mockClear();
    expect(run(iterables, together(firstError, allPresent), [1, 2, 3, 4].values(), f)).toEqual([err(2), none]);
    expect(f).toHaveBeenCalledTimes(3);
  }
});

test("sequenceVoid and foldMapM take a shape that is only Foldable", () => {
  const shape = nest(defineFoldable({ walk: records.walk }), arrays);
  expect(sequenceVoid(shape, allErrors, { a: [ok(1), err(2)] }).issues).toEqual([{ path: ["a", 1], error: 2 }]);
  expect(foldMapM(shape, allPresent, stringMonoid, { a: ["x"], b: ["y"] }, some)).toEqual(some("xy"));
});
