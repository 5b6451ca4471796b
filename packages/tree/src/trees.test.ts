import { foldLeft, map, toArray, traverse } from "@wend/core";
import { CycleError, err, tryResult } from "@wend/kernel";
import { allErrors } from "@wend/result";
import {
  binaryTrees,
  levelOrderBinaryTrees,
  levelOrderTrees,
  postOrderBinaryTrees,
  postOrderTrees,
  preOrderBinaryTrees,
  trees,
  unfold,
} from "@wend/tree";
import { describe, expect, test, vi } from "vitest";

const rose = (value, ...children) => ({ value, children });
const node = (left, value, right) => ({ left, value, right });
const leaf = (value) => node(null, value, null);
const bush = rose("a", rose("b", rose("c"), rose("d")), rose("e", rose("f")));
const fork = node(node(null, "b", leaf("c")), "a", node(leaf("e"), "d", leaf("f")));

describe.each([
  ["trees", trees, bush, "abcdef"],
  ["postOrderTrees", postOrderTrees, bush, "cdbfea"],
  ["levelOrderTrees", levelOrderTrees, bush, "abecdf"],
  ["binaryTrees", binaryTrees, fork, "bcaedf"],
  ["preOrderBinaryTrees", preOrderBinaryTrees, fork, "abcdef"],
  ["postOrderBinaryTrees", postOrderBinaryTrees, fork, "cbefda"],
  ["levelOrderBinaryTrees", levelOrderBinaryTrees, fork, "abdcef"],
])("%s", (_, shape, tree, order) => {
  test("visits in its order, and puts each value back in its node", () => {
    expect(toArray(shape, tree).join("")).toBe(order);
    const numbered = JSON.parse(JSON.stringify(tree), (key, x) => (key === "value" ? x + order.indexOf(x) : x));
    expect(map(shape, tree, (value, position) => value + position)).toStrictEqual(numbered);
  });

  test("gives paths that lead to the values", () => {
    const { issues } = traverse(shape, allErrors, tree, err);
    expect(issues.map(({ path }) => path.reduce((part, key) => part[key], tree)).join("")).toBe(order);
  });
});

test.each([0, 31, 32, 33, 1000])("at depth %i a shared child is no cycle, and a cycle is found at once", (depth) => {
  const sink = (tree) => Array.from({ length: depth }).reduce((below) => rose(0, below), tree);
  const shared = rose(1, rose(2));
  expect(toArray(trees, sink(rose(0, shared, shared))).slice(depth)).toEqual([0, 1, 2, 1, 2]);
  shared.children.push(shared);
  const visit = vi.fn();
  const { error } = tryResult(() => foldLeft(trees, sink(shared), 0, visit));
  expect(error).toBeInstanceOf(CycleError);
  expect(error.path.slice(2 * depth)).toEqual(["children", 1]);
  expect(visit).toHaveBeenCalledTimes(depth + 2);
});

test("a malformed node is named, with its place", () => {
  expect(() => toArray(trees, rose(1, rose(2), { value: 3 }))).toThrow(
    "`value` and `children` at children[1], got Object",
  );
  expect(() => toArray(trees, null)).toThrow("got null");
  expect(() => toArray(binaryTrees, node(null, 1, node(7, 2, null)))).toThrow("at right.left, got 7");
});

test("unfold grows in pre-order", () => {
  const seeds = [];
  const tree = unfold("", (seed) => ({
    value: seeds.push(seed),
    children: seed.length < 2 ? [`${seed}0`, `${seed}1`] : [],
  }));
  expect(seeds).toEqual(["", "0", "00", "01", "1", "10", "11"]);
  expect(tree).toEqual(rose(1, rose(2, rose(3), rose(4)), rose(5, rose(6), rose(7))));
  expect(() => unfold(0, (n) => (n < 2 ? { value: n, children: n ? [] : [1, 2] } : n))).toThrow(
    "at children[1], got 2",
  );
});
