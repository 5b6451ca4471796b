import { runInNewContext } from "node:vm";
import { concurrently } from "@wend/async";
import { map, sequence, toArray } from "@wend/core";
import { jsonLeaves } from "@wend/derive";
import { expect, test } from "vitest";

test("anything but an array or a plain object is a leaf, passed by reference", () => {
  const leaves = [
    new Date(),
    new URL("https://example.com"),
    Promise.resolve(),
    new Map(),
    new (class Point {})(),
    String,
    null,
    undefined,
  ];
  const found = toArray(jsonLeaves, { list: leaves, none: [], nothing: {} });
  expect(found.map((leaf, i) => leaf === leaves[i])).toEqual(leaves.map(() => true));
  expect(toArray(jsonLeaves, runInNewContext("({ a: [{ b: 1 }] })"))).toEqual([1]);
});

test("empty containers and odd keys are kept, and a callback's output is not entered", () => {
  const source = JSON.parse('{"__proto__":{"a":1},"empty":[[],{}],"list":[2]}');
  expect(JSON.stringify(map(jsonLeaves, source, (n, key) => [key, n]))).toBe(
    '{"__proto__":{"a":["a",1]},"empty":[[],{}],"list":[[0,2]]}',
  );
  expect(map(jsonLeaves, 1, (n, key) => [key, n])).toEqual([undefined, 1]);
});

test("it is a deep Promise.all that does not enter what a promise gives", async () => {
  const inner = { later: Promise.resolve(2) };
  const result = await sequence(jsonLeaves, concurrently(), { a: [Promise.resolve(1)], b: Promise.resolve(inner) });
  expect(result.a).toEqual([1]);
  expect(result.b).toBe(inner);
});

test("a cycle is reported", () => {
  const loop = { a: [] };
  loop.a.push(loop);
  expect(() => map(jsonLeaves, loop, String)).toThrow("the node at a[0] is its own ancestor");
});
