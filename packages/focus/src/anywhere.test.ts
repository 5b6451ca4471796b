import { readFileSync } from "node:fs";
import { arrays, combinations } from "@wend/array";
import { concurrently } from "@wend/async";
import { find } from "@wend/container";
import { map, toArray, traverse } from "@wend/core";
import { anywhere, focus, ifPresent, nodes, where } from "@wend/focus";
import { CycleError, some } from "@wend/kernel";
import { Node, parse } from "acorn";
import { walk } from "estree-walker";
import fc from "fast-check";
import { fromMarkdown } from "mdast-util-from-markdown";
import { visit } from "unist-util-visit";
import { describe, expect, test } from "vitest";
import { seeded } from "../../tooling/src/seeded.fixture.js";

const isNumber = (value) => typeof value === "number";
const numbers = anywhere(isNumber);

test("it enters arrays, plain objects and Maps' values, and shares what it finds nothing in", () => {
  const tag = Symbol("tag");
  const leaves = { date: new Date(1), url: new URL("data:,"), bytes: Buffer.from([1]), set: new Set([1]), text: ["a"] };
  const source = { a: [1, { b: 2 }], map: new Map([[3, { c: 4 }]]), leaves, [tag]: 5 };
  const negated = map(numbers, source, (n) => -n);
  expect(negated).toStrictEqual({ a: [-1, { b: -2 }], map: new Map([[3, { c: -4 }]]), leaves, [tag]: -5 });
  expect(negated.leaves).toBe(leaves);
  expect(map(numbers, leaves, String)).toBe(leaves);
  const places = numbers.open(source).keys;
  expect(places.map(({ path }) => path)).toEqual([["a", 0], ["a", 1, "b"], ["map", 3, "c"], [tag]]);
  expect(places[1].parent).toBe(source.a[1]);
  expect(map(numbers, 1, String)).toBe("1");
});

test("an instance at the root is an error that names enter, unless it matches", () => {
  for (const run of [toArray, (shape, source) => map(shape, source, String)]) {
    expect(() => run(numbers, new Date())).toThrow("got Date: pass { enter }");
    expect(() => run(focus("ast", numbers), { ast: parse("1", { ecmaVersion: 2022 }) })).toThrow(
      "at ast, got Node: pass { enter }",
    );
  }
  expect(
    toArray(
      anywhere((value) => value instanceof Date),
      new Date(1),
    ),
  ).toEqual([new Date(1)]);
  expect(() => anywhere(isNumber, { enter: true })).toThrow("Expected a function at enter");
});

describe("inside a match", () => {
  const item = (text, ...rest) => ({ type: "item", rest, text });
  const list = item("a", item("b", item("c")), item({ type: "item", text: "hidden" }));

  test.each(["text", ifPresent("text"), focus("text")])(
    "it searches on, except under the next step's property",
    (step) => {
      const texts = focus(anywhere({ type: "item" }), step);
      expect(toArray(texts, list)).toEqual(["a", "b", "c", list.rest[1].text]);
      expect(map(texts, list, () => item("new"))).toEqual(
        item(item("new"), item(item("new"), item(item("new"))), item(item("new"))),
      );
    },
  );

  test("it takes the match whole as the last step, or before a shape", () => {
    expect(map(anywhere({ type: "item" }), [list], () => "gone")).toEqual(["gone"]);
    expect(toArray(focus(anywhere(Array.isArray), arrays), { a: [[1], 2] })).toEqual([[1], 2]);
  });

  test("it searches on in what a where turns down", () => {
    expect(toArray(focus(anywhere({ type: "item" }), where({ text: "c" }), "text"), list)).toEqual(["c"]);
  });
});

test("a cycle is an error, and a shared child is not", () => {
  const shared = { n: 1 };
  expect(traverse(numbers, combinations, [shared, shared], (n) => [n, 2]).map(JSON.stringify)).toEqual(
    [
      [1, 1],
      [1, 2],
      [2, 1],
      [2, 2],
    ].map((pair) => JSON.stringify(pair.map((n) => ({ n })))),
  );
  shared.map = new Map([["up", shared]]);
  expect(() => map(numbers, shared, String)).toThrow(/at map.up is its own ancestor: .*skip/);
  expect(() => toArray(numbers, shared)).toThrow(CycleError);
});

test("it agrees with plain recursion on data that is deep in places, and stops where it is told", () => {
  const bury = (value, depth) => (depth ? [0, bury(value, depth - 1), { n: depth }] : value);
  const negate = (value) =>
    isNumber(value)
      ? -value
      : Array.isArray(value)
        ? value.map(negate)
        : value && typeof value === "object"
          ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, negate(inner)]))
          : value;
  const deep = fc.array(fc.tuple(fc.jsonValue({ maxDepth: 2 }), fc.nat(400)), { maxLength: 3 });
  const agrees = (parts, stopAt) => {
    const source = parts.map(([value, depth]) => bury(value, depth));
    const listed = [];
    JSON.stringify(source, (_, value) => (isNumber(value) && listed.push(value) ? 0 : value));
    expect(JSON.stringify(map(numbers, source, (n) => -n))).toBe(JSON.stringify(negate(source)));
    let calls = 0;
    const found = find(numbers, source, () => calls++ === stopAt);
    expect([found.value, calls]).toEqual([listed[stopAt], Math.min(stopAt + 1, listed.length)]);
  };
  fc.assert(fc.property(deep, fc.nat(1000), agrees), seeded(40));
  expect(find(numbers, bury(7, 300), (n) => n === 7)).toEqual(some(7));
});

describe("on real trees", () => {
  const readme = readFileSync(new URL("../../../README.md", import.meta.url), "utf8");
  const markdown = fromMarkdown(`${readme}\n- [![a](a.png)](a)\n  - ![b](b.png)\n    - c\n`);

  test.each([
    ["link", "url"],
    ["image", "url"],
    ["listItem", "spread"],
    ["text", "value"],
  ])("every %s's %s is rewritten as unist-util-visit does it", async (type, field) => {
    const expected = structuredClone(markdown);
    let count = 0;
    visit(expected, type, (node) => {
      node[field] = `${count++} ${node[field]}`;
    });
    expect(count).toBeGreaterThan(1);
    for (const shape of [focus(anywhere({ type }), field), focus(nodes("children"), where({ type }), field)]) {
      let next = 0;
      expect(
        await traverse(shape, concurrently({ concurrency: 2 }), markdown, async (value) => `${next++} ${value}`),
      ).toEqual(expected);
    }
  });

  test("acorn's own identifiers are found as estree-walker finds them, and its nodes keep their class", () => {
    const source = readFileSync(new URL(import.meta.resolve("acorn")), "utf8");
    const program = parse(source, { ecmaVersion: 2022, sourceType: "module" });
    const expected = [];
    walk(program, { enter: (node) => void (node.type === "Identifier" && expected.push(node.name)) });
    const names = focus(anywhere({ type: "Identifier" }, { enter: (value) => value instanceof Node }), "name");
    const renamed = map(names, program, (name) => `_${name}`);
    expect(expected.length).toBeGreaterThan(10_000);
    expect(toArray(names, program)).toEqual(expected);
    expect(toArray(names, renamed)).toEqual(expected.map((name) => `_${name}`));
    expect(renamed.body[0]).toBeInstanceOf(Node);
  });
});
