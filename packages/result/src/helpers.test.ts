import { arrays } from "@wend/array";
import { sequence, traverse } from "@wend/core";
import { err, none, ok, some, tryResult } from "@wend/kernel";
import { records } from "@wend/record";
import {
  allErrors,
  firstError,
  flatMapResult,
  flattenResult,
  formatIssues,
  isErr,
  mapError,
  mapResult,
  optionToResult,
  recoverResult,
  resultOr,
  resultOrElse,
  resultOrThrow,
  resultToOption,
  resultToValidation,
  validationToResult,
} from "@wend/result";
import { expect, test } from "vitest";

test("each helper touches only its own side", () => {
  expect([
    mapResult(err(1), String),
    mapError(ok(1), String),
    flatMapResult(err(1), ok),
    recoverResult(ok(1), err),
  ]).toEqual([err(1), ok(1), err(1), ok(1)]);
  expect([resultOr(err(1), 2), resultOr(ok(1), 2), resultOrElse(err(1), String), isErr(err(0))]).toEqual([
    2,
    1,
    "1",
    true,
  ]);
  expect([flattenResult(ok(err(1))), flattenResult(ok(ok(1)))]).toEqual([err(1), ok(1)]);
});

test("tryResult keeps what was thrown, and refuses an async function", () => {
  expect(tryResult(() => resultOrThrow(err(undefined)))).toStrictEqual(err(undefined));
  expect(() => tryResult(async () => 1)).toThrow("Expected a function that is not async, got Promise");
});

test("Option, Result and Validation convert", () => {
  expect([resultToOption(ok(1)), resultToOption(err(1)), optionToResult(some(1), String)]).toEqual([
    some(1),
    none,
    ok(1),
  ]);
  expect(validationToResult(resultToValidation(err("e")))).toEqual(err([{ path: [], error: "e" }]));
  expect(validationToResult(resultToValidation(ok(1)))).toEqual(ok(1));
});

test("nested issues are flattened, from the outermost key", () => {
  const check = (n) => (Number.isNaN(Number(n)) ? err("not a number") : ok(n));
  const checkRoles = (roles) => traverse(records, allErrors, roles, (ids) => traverse(arrays, allErrors, ids, check));
  const { issues } = traverse(records, allErrors, { users: { admin: [0, 1, "x"], "a b": ["y"] } }, checkRoles);
  expect(formatIssues(issues)).toBe('users.admin[2]: not a number\nusers["a b"][0]: not a number');
});

test("an error that has issues of its own is still one error", () => {
  const error = { issues: [{ path: ["x"], error: 1 }] };
  expect(sequence(arrays, allErrors, [err(error)]).issues).toEqual([{ path: [0], error }]);
});

test("what only looks like a Result is named", () => {
  for (const wrong of [new Response(), { ok: 1, value: 1 }, { ok: false }, { ok: false, issues: [] }, null]) {
    for (const effect of [firstError, allErrors])
      expect(() => sequence(arrays, effect, [wrong])).toThrow(/^Expected a Result.* at \[0\]/);
  }
});

test("any error can be printed", () => {
  const cyclic = {};
  cyclic.self = cyclic;
  const issues = [new Error("boom"), { code: 1 }, cyclic, undefined, Symbol("s")].map((error) => ({ path: [], error }));
  expect(formatIssues(issues).split("\n")).toEqual(["boom", '{"code":1}', "Object", "undefined", "Symbol(s)"]);
});
