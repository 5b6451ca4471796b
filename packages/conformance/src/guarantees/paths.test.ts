import { arrays } from "@wend/array";
import { sequentially } from "@wend/async";
import * as container from "@wend/container";
import * as core from "@wend/core";
import { strings } from "@wend/iterable";
import { none, ok, proceed } from "@wend/kernel";
import { allPresent } from "@wend/option";
import { records } from "@wend/record";
import { firstError } from "@wend/result";
import { describe, expect, test } from "vitest";
import { shapes } from "./shapes.fixture.js";

const queries = { ...container };
const promise = Promise.resolve();

/** Each operation that checks its callback's answers: how to call it, a right answer and a wrong one. */
const operations = Object.entries({
  ...Object.fromEntries(
    ["find", "exists", "count", "filterToArray"].map((name) => [name, [queries[name], false, promise]]),
  ),
  ...Object.fromEntries(["every", "takeWhile", "dropWhile"].map((name) => [name, [queries[name], true, promise]])),
  ...Object.fromEntries(["sum", "product", "maxMeasure"].map((name) => [name, [queries[name], 1, "x"]])),
  findMap: [container.findMap, none, 7],
  foldUntil: [(shape, source, f) => container.foldUntil(shape, source, 0, f, String), proceed(0), 7],
  foldResult: [(shape, source, f) => container.foldResult(shape, source, 0, f), ok(0), 7],
  foldM: [(shape, source, f) => core.foldM(shape, firstError, source, 0, f), ok(0), 7],
  foldUntilM: [(shape, source, f) => core.foldUntilM(shape, sequentially, source, 0, f, String), proceed(0), 7],
  findM: [(shape, source, f) => container.findM(shape, firstError, source, f), ok(false), ok(promise)],
  oneOfMap: [(shape, source, f) => core.oneOfMap(shape, allPresent, source, f), none, 7],
  mapAccumLeft: [(shape, source, f) => core.mapAccumLeft(shape, source, 0, f), [0, 0], 7],
  filter: [core.filter, true, promise, (s) => s.shape.filterable],
  partition: [core.partition, true, promise, (s) => s.shape.filterable],
  maximumBy: [container.maximumBy, 1, Number.NaN, (s) => s.elements(2).length === 2],
});

describe.each(operations)(
  "%s names a wrong answer with its element's path",
  (_, [run, right, wrong, suits = () => true]) => {
    test.each(shapes.filter((s) => s.elements(1).length && suits(s)))("in $name", async (s) => {
      const list = s.elements(3);
      let left = list.length;
      const error = await (async () => run(s.shape, s.make(list), () => (--left ? right : wrong)))().catch(
        (thrown) => thrown,
      );
      expect(error.path).toEqual(s.path(list.length - 1, list.length));
    });
  },
);

test("a wrong element, and a wrong value for an inner container, are named with their paths", () => {
  expect(() => container.sum(core.nest(records, arrays), { a: [1, "x"] })).toThrow(
    'Expected a number at a[1], got "x"',
  );
  expect(() => core.map(core.nest(records, strings), { a: "x" }, () => 1)).toThrow("Expected a string at a[0], got 1");
});
