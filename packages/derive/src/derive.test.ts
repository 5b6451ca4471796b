import { arrays } from "@wend/array";
import { map, toArray, traverse } from "@wend/core";
import { derive, each, element, fields, tuple, variants } from "@wend/derive";
import { CycleError, err, ok } from "@wend/kernel";
import { registerLaws, traversableLaws } from "@wend/laws";
import { nullables } from "@wend/option";
import { allErrors, formatIssues } from "@wend/result";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exprs } from "./expressions.fixture.js";

const variable = (name) => ({ kind: "variable", name });
const add = (...operands) => ({ kind: "add", operands });
const sample = {
  kind: "if",
  test: { ...variable("a"), line: 3 },
  yes: { kind: "call", callee: "f", args: [add({ kind: "literal", value: 1 }, variable("b"))] },
};

describe("a derived expression tree", () => {
  const container = (name) =>
    fc.letrec((tie) => ({
      expr: fc.oneof(
        { maxDepth: 3 },
        fc.record({ kind: fc.constant("variable"), name, line: fc.nat() }),
        fc.record({ kind: fc.constant("literal"), value: fc.nat() }),
        fc.tuple(tie("expr"), tie("expr")).map((operands) => add(...operands)),
        fc.record({ kind: fc.constant("call"), callee: name, args: fc.array(tie("expr"), { maxLength: 2 }) }),
        fc.record(
          { kind: fc.constant("if"), test: tie("expr"), yes: tie("expr"), no: fc.option(tie("expr")) },
          { requiredKeys: ["kind", "test", "yes"] },
        ),
      ),
    })).expr;
  const large = (size) => Array.from({ length: size - 1 }).reduce((inner) => add(inner, variable(0)), variable(0));
  registerLaws(test, traversableLaws(exprs, { container, large, seed: 2026 }));
});

test("elements come in the order described, with real paths, and the rest is kept", () => {
  expect(formatIssues(traverse(exprs, allErrors, sample, err).issues).split("\n")).toEqual([
    "test.name: a",
    "yes.callee: f",
    "yes.args[0].operands[1].name: b",
  ]);
  expect(map(exprs, sample, (name) => name)).toStrictEqual(sample);
});

test.each([
  [
    add(variable("a"), { kind: "mul" }),
    'Expected one of "literal", "variable", "add", "call", "if" at operands[1].kind, got "mul"',
  ],
  [{ kind: "constructor" }, 'at kind, got "constructor"'],
  [add(variable("a"), { kind: "variable" }), "Expected a property at operands[1].name, got undefined"],
  [add(variable("a")), "Expected a property at operands[1], got undefined"],
  [add(sample, sample, sample), "Expected a tuple of length 2 at operands, got 3"],
  [{ kind: "call", callee: "f", args: {} }, "Expected an array at args, got Object"],
  [{ kind: "if", test: null, yes: sample }, "Expected an object at test, got null"],
])("a value that does not fit is an error with its path: %#", (value, message) => {
  expect(() => map(exprs, value, String)).toThrow(message);
});

test("a cycle is reported with its path, and a shared child is none", () => {
  const shared = add(variable("a"), variable("b"));
  expect(toArray(exprs, add(shared, shared))).toEqual(["a", "b", "a", "b"]);
  shared.operands[1] = { kind: "if", test: shared, yes: shared };
  expect(() => toArray(exprs, shared)).toThrow("the node at operands[1].test is its own ancestor");
  const list = [];
  list.push(list);
  expect(() =>
    toArray(
      derive((self) => each(arrays, self)),
      list,
    ),
  ).toThrow(CycleError);
  expect(
    toArray(
      derive(() => each(nullables, fields({ a: element }))),
      { a: 1 },
    ),
  ).toEqual([1]);
});

test("a prototype, odd keys and other kinds of tag come through", () => {
  class Box {
    content = 1;
    ["__proto__"] = 2;
  }
  const mapped = map(
    derive(() => fields({ content: element, ["__proto__"]: element })),
    new Box(),
    String,
  );
  expect([mapped instanceof Box, Object.values(mapped)]).toEqual([true, ["1", "2"]]);
  expect(
    map(
      derive(() => variants("ok", { true: { value: element }, false: {} })),
      ok(1),
      String,
    ),
  ).toEqual(ok("1"));
  expect(
    map(
      derive(() => tuple([undefined, element])),
      ["kept", 1],
      String,
    ),
  ).toEqual(["kept", "1"]);
});

test("a description that is none is named", () => {
  expect(() => derive(() => variants("kind", { a: { name: "element" } }))).toThrow(
    'Expected a description at a.name, got "element"',
  );
});
