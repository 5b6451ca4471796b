import { arrays } from "@wend/array";
import { concurrently, concurrentlyUntil } from "@wend/async";
import { map, toArray, traverse } from "@wend/core";
import { err, ok } from "@wend/kernel";
import { applicativeLaws, arbitraryResult, arbitraryTree, registerLaws, traversableLaws } from "@wend/laws";
import { maps } from "@wend/map";
import { records } from "@wend/record";
import { allErrors, firstError } from "@wend/result";
import { trees } from "@wend/tree";
import fc from "fast-check";
import * as A from "fp-ts/lib/Array.js";
import * as E from "fp-ts/lib/Either.js";
import * as O from "fp-ts/lib/Option.js";
import * as R from "fp-ts/lib/Record.js";
import * as State from "fp-ts/lib/State.js";
import * as S from "fp-ts/lib/string.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import * as T from "fp-ts/lib/Tree.js";
import { describe, expect, test } from "vitest";
import { firstError as firstLeft, fromApplicative, fromTraversable, toApplicative, toTraversable } from "./fp-ts.js";

const seed = 2026;
const eithers = (value, error = fc.nat(9)) => fc.oneof(value.map(E.right), error.map(E.left));
const toForest = ({ value, children }) => T.make(value, children.map(toForest));

describe.each([
  ["Either", E.Applicative, { result: eithers }],
  ["validation", E.getApplicativeValidation(S.Semigroup), { result: (value) => eithers(value, fc.string()) }],
  ["Array", A.Applicative, { result: (value) => fc.array(value, { maxLength: 3 }) }],
  ["State", State.Applicative, { result: (value) => fc.func(fc.tuple(value, fc.nat(9))), run: (state) => state(0) }],
  ["TaskEither", TE.ApplicativeSeq, { result: (value) => eithers(value).map(TE.fromEither), run: (task) => task() }],
  [
    "Wend's firstError, there and back",
    toApplicative(firstError),
    { result: (value) => arbitraryResult(value, fc.nat(9)) },
  ],
])("%s as an effect", (_, instance, options) =>
  registerLaws(test, applicativeLaws(fromApplicative(instance), { ...options, seed })),
);

describe.each([
  ["Either", E.Traversable, eithers],
  ["Tree", T.Traversable, (element) => arbitraryTree(element).map(toForest)],
  [
    "Record",
    R.getTraversableWithIndex(S.Ord),
    (element) => fc.dictionary(fc.constantFrom(..."cab"), element, { noNullPrototype: true }),
  ],
  ["Wend's trees, there and back", toTraversable(trees), arbitraryTree],
])("%s as a shape", (_, instance, container) =>
  registerLaws(test, traversableLaws(fromTraversable(instance), { container, seed })),
);

test("a shape goes in the order of the instance's traverse, with its keys", () => {
  const shape = fromTraversable(R.getTraversableWithIndex(S.Ord));
  expect(toArray(shape, { b: 2, a: 1 })).toEqual([1, 2]);
  expect(traverse(shape, allErrors, { b: 2, a: 1 }, err).issues.map(({ path }) => path)).toEqual([["a"], ["b"]]);
  expect(map(shape, { b: 2, a: 1 }, (n, key) => key + n)).toEqual({ b: "b2", a: "a1" });
});

test("an Applicative gives what fp-ts's own traverse gives", () => {
  const choices = (n) => [n, -n];
  expect(traverse(arrays, fromApplicative(A.Applicative), [1, 2, 3], choices)).toEqual(
    A.traverse(A.Applicative)(choices)([1, 2, 3]),
  );
});

test("halts gives early exit, also among promises", async () => {
  const present = fromApplicative(O.Applicative, { halts: O.isNone });
  const calls = [];
  expect(traverse(arrays, present, [1, 0, 2], (n) => calls.push(n) && (n ? O.some(n) : O.none))).toEqual(O.none);
  expect(calls).toEqual([1, 0]);
  for (const [effect, failure] of [
    [present, O.none],
    [firstLeft, E.left("no")],
  ]) {
    const f = async (n) => (n ? new Promise(() => {}) : failure);
    expect(await traverse(arrays, concurrentlyUntil(effect), [1, 0], f)).toEqual(failure);
  }
});

test("fp-ts runs Wend's effects", async () => {
  const positive = (n) => (n > 0 ? ok(n) : err(n));
  expect(A.traverse(toApplicative(firstError))(positive)([1, 0, -1])).toEqual(err(0));
  expect(A.traverse(toApplicative(allErrors))(positive)([0, -1]).issues.map(({ error }) => error)).toEqual([0, -1]);
  expect(await O.traverse(toApplicative(concurrently()))(async (n) => -n)(O.some(1))).toEqual(O.some(-1));
});

test("fp-ts folds and traverses Wend's shapes, and its callbacks get no key", () => {
  const instance = toTraversable(records);
  const source = { a: "1", b: "2" };
  expect(instance.map(source, parseInt)).toEqual({ a: 1, b: 2 });
  expect(instance.reduce(source, ">", (total, text) => total + text)).toBe(">12");
  expect(instance.reduceRight(source, "<", (text, total) => text + total)).toBe("12<");
  expect(instance.foldMap(S.Monoid)(source, (text) => `${text},`)).toBe("1,2,");
  expect(instance.traverse(O.Applicative)(source, O.some)).toEqual(O.some(source));
  expect(toTraversable(maps).sequence(E.Applicative)(new Map([["a", E.left(1)]]))).toEqual(E.left(1));
});

test("something that is not an instance is named", () => {
  expect(() => fromApplicative(E.Functor)).toThrow("Expected a function at of, got undefined");
  expect(() => fromTraversable(E.Functor)).toThrow("Expected a function at reduce, got undefined");
  expect(() => toApplicative(records)).toThrow("Expected a function at of, got undefined");
  expect(() => toTraversable(firstError)).toThrow("Expected a function at walk, got undefined");
  const skipping = fromTraversable({
    ...A.Traversable,
    reduce: (list, ...rest) => A.Foldable.reduce(list.slice(1), ...rest),
  });
  expect(() => toArray(skipping, [1, 2])).toThrow("map and reduce visit the same elements");
});
