import { arrays } from "@wend/array";
import { concurrently, mapAsync } from "@wend/async";
import { filter, layer, map, nest, sequence, toArray, traverse, traverseVoid } from "@wend/core";
import { iterables } from "@wend/iterable";
import { formatPath, MismatchError } from "@wend/kernel";
import { maps } from "@wend/map";
import { records } from "@wend/record";
import { allErrors, firstError, ok } from "@wend/result";
import { describe, expect, test } from "vitest";
import { failureOf, pairsWhere } from "./effects.fixture.js";

describe("the wrong container is named", () => {
  test.each(pairsWhere((s) => !s.bare))("%s", async (_, s, e) => {
    for (const run of [traverse, traverseVoid]) {
      for (const wrong of [new Date(), Promise.resolve([]), 7, undefined]) {
        const error = await failureOf(e, () => run(s.shape, e.effect, wrong, (element) => e.succeed(element)));
        expect(error).toBeInstanceOf(MismatchError);
        expect(error.message).toMatch(/^Expected \w.*, got (Date|Promise(: await it first)?|7|undefined)$/);
      }
    }
  });

  test("a Map given to records", () => {
    expect(() => map(records, new Map([["a", 1]]), String)).toThrow("Expected a plain object, got Map");
  });

  test("inside a nest, with where it is", () => {
    const shape = nest(records, nest(arrays, arrays));
    const message = "Expected an array at a[1], got Set";
    expect(() => map(shape, { a: [[], new Set()] }, String)).toThrow(message);
    expect(() => toArray(shape, { a: [[], new Set()] })).toThrow(message);
  });
});

describe("a callback that returns the wrong thing is named, with its place", () => {
  test.each(pairsWhere((s, e) => e.checked && s.elements(1).length))("%s", async (_, s, e) => {
    const list = s.elements(3);
    const path = formatPath(s.path(list.length - 1, list.length));
    for (const run of [traverse, traverseVoid]) {
      let left = list.length;
      const f = (element) => (--left ? e.succeed(element) : Promise.resolve(1));
      const error = await failureOf(e, () => run(s.shape, e.effect, s.make(list), f));
      expect(error).toBeInstanceOf(MismatchError);
      expect(error.message).toBe(
        `Expected ${error.expected}${path && ` at ${path}`}, got Promise${error.fix ? `: ${error.fix}` : ""}`,
      );
    }
  });
});

describe("an exception from a callback passes through unchanged", () => {
  test.each(pairsWhere((s) => s.elements(1).length))("%s", async (_, s, e) => {
    const thrown = new MismatchError("the callback's own error", 0);
    const f = () => {
      throw thrown;
    };
    for (const run of [traverse, traverseVoid]) {
      expect(await failureOf(e, () => run(s.shape, e.effect, s.make(s.elements(3)), f))).toBe(thrown);
    }
  });
});

describe("a cycle is an error before any callback runs", () => {
  test.each(pairsWhere((s) => /trees$/i.test(s.name)))("%s", async (_, s, e) => {
    const root = { value: 0, children: [], left: null, right: null };
    root.right = { value: 1, children: [root], left: root, right: null };
    root.children.push(root.right);
    let calls = 0;
    const error = await failureOf(e, () => traverse(s.shape, e.effect, root, () => e.succeed(calls++)));
    expect(error.message).toMatch(
      /got a cycle: the node at (children\[0\]\.children\[0\]|right\.left) is its own ancestor/,
    );
    expect(calls).toBe(0);
  });
});

test("arguments in the wrong place are named", () => {
  expect(() => traverse(arrays, concurrently, [1], ok)).toThrow("Expected an effect, got Function");
  expect(() => traverse([1], firstError, arrays, ok)).toThrow("Expected a Traversable, got Array");
  expect(() => nest(arrays, undefined)).toThrow("Expected a shape, such as arrays, got undefined");
});

test.each([
  [() => map(records, new Map(), String), "use maps"],
  [() => map(arrays, new Set(), String), "use sets"],
  [() => map(maps, {}, String), "use records"],
  [() => map(records, [].values(), String), "use iterables"],
  [() => map(records, Promise.resolve({}), String), "await it first"],
  [
    () =>
      map(
        records,
        new (class {
          table = "users";
        })(),
        7,
      ),
    "the order is",
  ],
  [() => traverse(arrays, concurrently, [1], ok), "call it, as in concurrently()"],
  [() => layer(concurrently, allErrors), "call it, as in concurrently()"],
  [() => traverse(arrays, firstError, [1], async () => ok(1)), "use concurrentlyUntil(firstError)"],
  [() => traverseVoid(iterables, firstError, [1].values(), async () => ok(1)), "use concurrentlyUntil(firstError)"],
  [() => traverse(arrays, allErrors, [1], async () => ok(1)), "use layer(concurrently(), allErrors)"],
  [() => filter(arrays, [1], async () => true), "use filterAsync"],
  [() => traverse(firstError, arrays, [1], ok), "the order is shape, any effect, source, callback"],
  [() => traverse(arrays, firstError, ok, [1]), "the order is shape, any effect, source, callback"],
  [() => traverse(arrays, [1], ok), "the order is shape, any effect, source, callback"],
  [() => mapAsync(String, [1]), "the order is source, callback, options"],
  [() => traverse(iterables, concurrently(), (async function* () {})(), ok), "use mapAsync or stream"],
  [() => traverse(arrays, concurrently(), new ReadableStream(), ok), "use mapAsync or stream"],
  [() => traverse(arrays, concurrently(), [1], ok, { concurrency: 2 }), "as in concurrently(options)"],
  [() => traverseVoid(arrays, concurrently(), [1], ok, { concurrency: 2 }), "as in concurrently(options)"],
  [() => sequence(arrays, concurrently(), [1], { concurrency: 2 }), "as in concurrently(options)"],
])("mistake %# names its fix", (run, fix) => expect((async () => run())()).rejects.toThrow(fix));
