import { arrays } from "@wend/array";
import { concurrentlyUntil } from "@wend/async";
import { traverse } from "@wend/core";
import { err, ok } from "@wend/kernel";
import { applicativeLaws, registerLaws, traversableLaws } from "@wend/laws";
import fc from "fast-check";
import { Either, Just, Left, Maybe, Nothing, Right, Tuple } from "purify-ts";
import { describe, expect, test } from "vitest";
import { fromApplicative, fromTraversable } from "./fantasy-land.js";
import { allErrorsOf, firstErrorOf } from "./index.js";

const seed = 2026;
const maybes = (value) => fc.option(value.map(Just), { nil: Nothing });

describe("Maybe as an effect", () =>
  registerLaws(test, applicativeLaws(fromApplicative(Maybe), { result: maybes, seed })));

describe.each([
  ["Maybe", maybes],
  ["Tuple", (element) => element.map((value) => Tuple("first", value))],
])("%s as a shape", (_, container) => registerLaws(test, traversableLaws(fromTraversable(), { container, seed })));

test("the first Left is the one reported, with halts or without", async () => {
  expect(traverse(arrays, fromApplicative(Either), [1, 2, 3], Left)).toEqual(Left(1));
  const until = concurrentlyUntil(fromApplicative(Either, { halts: (either) => either.isLeft() }));
  expect(await traverse(arrays, until, [1, 0], async (n) => (n ? new Promise(() => {}) : Left(n)))).toEqual(Left(0));
});

test("any Result type can collect all its errors", () => {
  const eithers = allErrorsOf({
    name: "an Either",
    test: Either.isEither,
    toResult: (either) => either.caseOf({ Left: err, Right: ok }),
    fromResult: (result) => (result.ok ? Right(result.value) : Left(result.error)),
  });
  expect(traverse(arrays, eithers, [7], Right)).toEqual(Right([7]));
  expect(traverse(arrays, eithers, [7, 8], Left)).toEqual(Left([7, 8].map((error, i) => ({ path: [i], error }))));
});

test("something that is not a type representative or a definition is named", () => {
  expect(() => fromApplicative(Just(1))).toThrow('Expected a function at ["fantasy-land/of"], got undefined');
  expect(() => firstErrorOf({ name: "an Either", test: Either.isEither })).toThrow("Expected a function at toResult");
});
