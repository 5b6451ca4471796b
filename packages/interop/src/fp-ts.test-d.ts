import { arrays } from "@wend/array";
import { concurrently } from "@wend/async";
import { makeState, type State, type StateEffect, withState } from "@wend/control";
import { map, sequence, traverse } from "@wend/core";
import type { Issues, Result, Validation } from "@wend/kernel";
import { type MapShape, maps } from "@wend/map";
import { records } from "@wend/record";
import { allErrors, firstError } from "@wend/result";
import { type Tree, trees } from "@wend/tree";
import * as A from "fp-ts/lib/Array.js";
import * as E from "fp-ts/lib/Either.js";
import * as O from "fp-ts/lib/Option.js";
import * as Reader from "fp-ts/lib/Reader.js";
import * as RTE from "fp-ts/lib/ReaderTaskEither.js";
import * as R from "fp-ts/lib/Record.js";
import * as FpState from "fp-ts/lib/State.js";
import * as SRTE from "fp-ts/lib/StateReaderTaskEither.js";
import * as S from "fp-ts/lib/string.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import * as T from "fp-ts/lib/Tree.js";
import { expectTypeOf, test } from "vitest";
import * as fp from "./fp-ts.js";

const { fromApplicative, fromTraversable, toApplicative, toTraversable } = fp;
const source = { a: 1 };
type Done = { a: string };
declare function giving<R>(): (n: number) => R;

test("an Applicative with any number of parameters is an effect", () => {
  expectTypeOf(
    traverse(records, fromApplicative(O.Applicative, { halts: O.isNone }), source, (n) => (n ? O.some("") : O.none)),
  ).toEqualTypeOf<O.Option<Done>>();
  expectTypeOf(
    traverse(records, fromApplicative(E.Applicative), source, (n) => (n ? E.right("") : E.left(404 as const))),
  ).toEqualTypeOf<E.Either<404, Done>>();
  expectTypeOf(traverse(records, fromApplicative(E.Applicative), source, () => E.right(""))).toEqualTypeOf<
    E.Either<never, Done>
  >();
  expectTypeOf(
    traverse(records, fromApplicative(E.getApplicativeValidation(S.Semigroup)), source, () => E.right("")),
  ).toEqualTypeOf<E.Either<string, Done>>();
  expectTypeOf(
    traverse(records, fromApplicative(TE.ApplicativePar), source, giving<TE.TaskEither<404, string>>()),
  ).toEqualTypeOf<TE.TaskEither<404, Done>>();
  expectTypeOf(
    traverse(records, fromApplicative(Reader.Applicative), source, giving<Reader.Reader<Date, string>>()),
  ).toEqualTypeOf<Reader.Reader<Date, Done>>();
  expectTypeOf(
    traverse(records, fromApplicative(FpState.Applicative), source, giving<FpState.State<Date, string>>()),
  ).toEqualTypeOf<FpState.State<Date, Done>>();
  expectTypeOf(
    traverse(records, fromApplicative(RTE.ApplicativeSeq), source, giving<RTE.ReaderTaskEither<Date, 404, string>>()),
  ).toEqualTypeOf<RTE.ReaderTaskEither<Date, 404, Done>>();
  expectTypeOf(
    traverse(
      records,
      fromApplicative(SRTE.Applicative),
      source,
      giving<SRTE.StateReaderTaskEither<1, Date, 404, string>>(),
    ),
  ).toEqualTypeOf<SRTE.StateReaderTaskEither<1, Date, 404, Done>>();
  expectTypeOf(
    sequence(arrays, fromApplicative(E.Applicative), [E.right<1, string>(""), E.right<2, Date>(new Date())]),
  ).toEqualTypeOf<E.Either<1 | 2, [string, Date]>>();
  expectTypeOf(fromApplicative(E.Applicative).of(1)).toEqualTypeOf<E.Either<never, number>>();
  // @ts-expect-error An Option is not an Either.
  traverse(records, fromApplicative(E.Applicative), source, O.some);
});

test("Either stops at the first error, or lists them all", () => {
  const check = giving<E.Either<404, string>>();
  expectTypeOf(traverse(records, fp.firstError, source, check)).toEqualTypeOf<E.Either<404, Done>>();
  expectTypeOf(traverse(records, fp.allErrors, source, check)).toEqualTypeOf<E.Either<Issues<404>, Done>>();
});

test("a Traversable is a shape, with its index as the key", () => {
  expectTypeOf(
    traverse(fromTraversable(T.Traversable), concurrently(), T.make(1), async (n) => n.toFixed()),
  ).toEqualTypeOf<Promise<T.Tree<string>>>();
  expectTypeOf(map(fromTraversable(E.Traversable), E.right<404, number>(1), (n) => n.toFixed())).toEqualTypeOf<
    E.Either<404, string>
  >();
  expectTypeOf(
    map(fromTraversable(R.getTraversableWithIndex(S.Ord)), source, (n, key) => [n, key] as const),
  ).toEqualTypeOf<Record<string, readonly [number, string]>>();
  // @ts-expect-error An array is not a Tree.
  map(fromTraversable(T.Traversable), [1], String);
});

test("an effect is an Applicative", () => {
  expectTypeOf(A.traverse(toApplicative(firstError))(giving<Result<string, 404>>())([1])).toEqualTypeOf<
    Result<string[], 404>
  >();
  expectTypeOf(A.traverse(toApplicative(allErrors))(giving<Validation<string, 404>>())([1])).toEqualTypeOf<
    Validation<string[], 404>
  >();
  expectTypeOf(A.traverse(toApplicative(concurrently()))(async (n: number) => String(n))([1])).toEqualTypeOf<
    Promise<string[]>
  >();
  const counting = toApplicative<StateEffect, State<number, unknown>>(withState);
  expectTypeOf(A.traverse(counting)((text: string) => makeState((n: number) => [n + 1, text]))([""])).toEqualTypeOf<
    State<number, string[]>
  >();
});

test("a shape is a Traversable", () => {
  const check = giving<O.Option<string>>();
  expectTypeOf(toTraversable(trees).traverse(O.Applicative)({} as Tree<number>, check)).toEqualTypeOf<
    O.Option<Tree<string>>
  >();
  const byName = toTraversable<MapShape, Map<string, unknown>>(maps);
  expectTypeOf(byName.map(new Map([["a", 1]]), (n) => n.toFixed())).toEqualTypeOf<Map<string, string>>();
});
