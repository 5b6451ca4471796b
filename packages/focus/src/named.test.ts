import { runInNewContext } from "node:vm";
import { defineTraversable, filter, map, nest, toArray } from "@wend/core";
import { anywhere, focus, named, where } from "@wend/focus";
import { records } from "@wend/record";
import { expect, test } from "vitest";

const under = (source, ...names) => toArray(anywhere(named(...names)), source);

test("it redacts at every depth and in Maps, and takes a match whole", () => {
  const source = { password: { token: 1 }, list: [{ apiToken: "a", id: 1 }], map: new Map([["TOKEN", "b"]]) };
  expect(map(anywhere(named("password", /token$/i)), source, () => "***")).toEqual({
    password: "***",
    list: [{ apiToken: "***", id: 1 }],
    map: new Map([["TOKEN", "***"]]),
  });
});

test("a RegExp gives the same answers whatever its flags and its realm", () => {
  for (const pattern of [/^a/g, /a/y, Object.freeze(/^a/gy), runInNewContext("/^a/g")])
    expect(under({ a1: 1, a2: 2, b: 3, a3: 4 }, pattern)).toEqual([1, 2, 4]);
});

test("a number and its text name an index, and a RegExp tests only strings", () => {
  const tag = Symbol("0");
  const source = [["index"], { 0: "text", [tag]: "symbol" }, new Map([[/0/, "object"]])];
  expect(under({ source: source.slice(1, 2) }, "0")).toEqual([source[1]]);
  expect(under(source[1], 0)).toEqual(["text"]);
  expect(under(source, /./)).toEqual(["text"]);
  expect(under(source, tag)).toEqual(["symbol"]);
  expect(under(1, "undefined", 0, /.*/)).toEqual([]);
});

test("in where it reads the last key of the path, though a shape's keys are positions", () => {
  const ends = defineTraversable({
    open: ({ from, to }) => ({
      elements: [from, to],
      path: (position) => [position ? "to" : "from"],
      rebuild: ([from, to]) => ({ from, to }),
    }),
  });
  expect(map(focus(ends, where(named("to"))), { from: 1, to: 2 }, String)).toEqual({ from: 1, to: "2" });
  expect(toArray(focus(ends, anywhere(named("to"))), { from: 1, to: 2 })).toEqual([2]);
});

test("a guard is given no key", () => {
  const counts = new Set();
  const guard = (...given) => counts.add(given.length);
  toArray(focus(records, where(guard), anywhere(guard), where(guard), records), { a: {} });
  expect([...counts]).toEqual([1]);
});

test("bad names are refused", () => {
  expect(() => named()).toThrow("Expected at least one name");
  expect(() => named("a", undefined)).toThrow("Expected a key or a RegExp as each name at [1], got undefined");
  expect(() => named(["a"])).toThrow("spread the list");
});

test("it is refused wherever it would have no key", () => {
  const [a, source, fix] = [named("a"), { a: 1 }, "give it to anywhere, or to where after another step"];
  expect(() => filter(records, source, a)).toThrow(fix);
  expect(() => toArray(where(a), source)).toThrow(fix);
  expect(() => toArray(nest(records, where(a)), source)).toThrow(fix);
  expect(() => toArray(anywhere({ b: 1 }, { skip: a }), source)).toThrow(fix);
  expect(() => where({ b: a })).toThrow(fix);
  expect(() => focus(records, a)).toThrow("give a guard or a pattern to where");
});
