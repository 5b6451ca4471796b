// The instances of @wend/interop, in the forms that effects.fixture.ts and shapes.fixture.ts describe.
import * as withEffect from "@wend/interop/effect";
import * as fantasyLand from "@wend/interop/fantasy-land";
import * as withFp from "@wend/interop/fp-ts";
import { immutableLists, immutableMaps, immutableOrderedMaps } from "@wend/interop/immutable";
import * as withNeverthrow from "@wend/interop/neverthrow";
import { err, ok } from "@wend/kernel";
import * as Effect from "effect/Effect";
import * as Option from "effect/Option";
import * as Result from "effect/Result";
import * as FpArray from "fp-ts/lib/Array.js";
import * as FpEither from "fp-ts/lib/Either.js";
import * as FpIO from "fp-ts/lib/IO.js";
import Immutable from "immutable";
import * as neverthrow from "neverthrow";
import * as purify from "purify-ts";

const stopping = { failFast: true, reports: true, checked: true };
const listing = (read) => ({
  run: (outcome) => read(outcome, ok, (issues) => ({ ok: false, issues })),
  checked: true,
  lists: true,
});

const readNeverthrow = (result, onOk = ok, onErr = err) => result.match(onOk, onErr);
const readEffect = (result, onSuccess = ok, onFailure = err) => Result.match(result, { onSuccess, onFailure });
const readEither = (either, onRight = ok, onLeft = err) => FpEither.match(onLeft, onRight)(either);

const neverthrows = { succeed: neverthrow.ok, fail: neverthrow.err, run: readNeverthrow };
const effectResults = { succeed: Result.succeed, fail: Result.fail, run: readEffect };
const eithers = { succeed: FpEither.right, fail: FpEither.left, run: readEither };
const resultAsyncs = {
  succeed: neverthrow.okAsync,
  fail: neverthrow.errAsync,
  run: (pending) => pending.then((result) => readNeverthrow(result), err),
  async: true,
};
const effectRuns = {
  succeed: Effect.succeed,
  fail: Effect.fail,
  run: (work) => Effect.runPromise(work).then(ok, err),
  async: true,
  deferred: true,
  reports: true,
  checked: true,
};

export const foreignEffects = {
  "neverthrow's firstError": { effect: withNeverthrow.firstError, ...neverthrows, ...stopping },
  "neverthrow's allErrors": { effect: withNeverthrow.allErrors, ...neverthrows, ...listing(readNeverthrow) },
  firstErrorAsync: {
    effect: withNeverthrow.firstErrorAsync({ concurrency: 2 }),
    ...resultAsyncs,
    reports: true,
    limit: 2,
  },
  firstErrorSequentially: {
    effect: withNeverthrow.firstErrorSequentially,
    ...resultAsyncs,
    failFast: true,
    reports: true,
    limit: 1,
  },
  allErrorsAsync: {
    effect: withNeverthrow.allErrorsAsync({ concurrency: 2 }),
    ...resultAsyncs,
    run: (pending) => pending.then(listing(readNeverthrow).run, err),
    lists: true,
  },
  "Effect's firstError": { effect: withEffect.firstError, ...effectResults, ...stopping },
  "Effect's allErrors": { effect: withEffect.allErrors, ...effectResults, ...listing(readEffect) },
  "Effect's allPresent": {
    effect: withEffect.allPresent,
    succeed: Option.some,
    fail: Option.none,
    run: Option.match({ onSome: ok, onNone: err }),
    failFast: true,
    checked: true,
  },
  sequentialEffects: { effect: withEffect.sequentialEffects, ...effectRuns, failFast: true },
  concurrentEffects: { effect: withEffect.concurrentEffects({ concurrency: 2 }), ...effectRuns },
  "fp-ts's firstError": { effect: withFp.firstError, ...eithers, ...stopping },
  "fp-ts's allErrors": { effect: withFp.allErrors, ...eithers, ...listing(readEither) },
  "fp-ts's IO": {
    effect: withFp.fromApplicative(FpIO.Applicative),
    succeed: FpIO.of,
    run: (io) => ok(io()),
    deferred: true,
  },
  "purify's Either": {
    effect: fantasyLand.fromApplicative(purify.Either, { halts: (either) => either.isLeft() }),
    succeed: purify.Right,
    fail: purify.Left,
    run: (either) => either.caseOf({ Left: err, Right: ok }),
    ...stopping,
  },
};

const single = { most: 1, path: () => [] };
const named = (list) => list.map((element, i) => [`k${i}`, element]);
const orElse = (full, empty) => (list) => (list.length ? full(list[0]) : empty());

export const foreignShapes = {
  "neverthrow's Result": {
    shape: withNeverthrow.results,
    ...single,
    make: orElse(neverthrow.ok, () => neverthrow.err("kept")),
  },
  "Effect's Result": { shape: withEffect.results, ...single, make: orElse(Result.succeed, () => Result.fail("kept")) },
  "Effect's Option": { shape: withEffect.options, ...single, make: orElse(Option.some, Option.none) },
  "fp-ts's Array": {
    shape: withFp.fromTraversable(FpArray.Traversable, { expects: { name: "an array", test: Array.isArray } }),
    make: (list) => [...list],
    spoil: (list) => list.splice(0),
  },
  "purify's Either": {
    shape: fantasyLand.fromTraversable(),
    most: 1,
    make: orElse(purify.Right, () => purify.Left("kept")),
  },
  immutableLists: { shape: immutableLists, make: (list) => Immutable.List(list) },
  immutableMaps: { shape: immutableMaps, key: (i) => `k${i}`, make: (list) => Immutable.OrderedMap(named(list)) },
  immutableOrderedMaps: {
    shape: immutableOrderedMaps,
    key: (i) => `k${i}`,
    make: (list) => Immutable.OrderedMap(named(list)),
  },
};
