import { combinations, zipped } from "@wend/array";
import {
  ask,
  makeState,
  makeStateOver,
  runReader,
  runState,
  runStateOver,
  runWriter,
  tell,
  withState,
  withWriter,
} from "@wend/control";
import { backwards, constant } from "@wend/core";
import { ok, stringMonoid } from "@wend/kernel";
import {
  alternativeLaws,
  applicativeLaws,
  arbitraryOption,
  arbitraryResult,
  arbitraryValidation,
  monadLaws,
  registerLaws,
} from "@wend/laws";
import { firstError, matchResult } from "@wend/result";
import fc from "fast-check";
import { describe, test } from "vitest";
import { effects } from "../guarantees/effects.fixture.js";

const seed = 2026;
const lists = (value) => fc.array(value, { maxLength: 3 });
const validations = (value) => arbitraryValidation(value, fc.nat(9));
const asItIs = (result) => result;

/** Where an effect's results are more varied than its fixture makes them. */
const special = {
  allErrors: { result: validations, run: asItIs },
  combinations: { result: lists, run: asItIs },
  zipped: { result: (value) => fc.oneof(lists(value), value.map(zipped.of)), run: asItIs },
  withLog: { result: (value) => fc.tuple(fc.nat(9), value), run: asItIs },
  withState: {
    result: (value) => fc.func(fc.tuple(fc.nat(9), value)).map(makeState),
    run: (state) => [runState(state, 0), runState(state, 1)],
  },
  withReader: {
    result: (value) => fc.func(value).map(ask),
    run: (reader) => [runReader(reader, 0), runReader(reader, 1)],
  },
  withWriter: {
    result: (value) => fc.tuple(fc.string(), value).map(([log, x]) => withWriter.map(tell(log), () => x)),
    run: (writer) => runWriter(stringMonoid, writer),
  },
  withInput: { result: (value) => fc.func(value), run: (f) => [f(0), f(1)] },
  "layer(firstError, allPresent)": {
    result: (value) => arbitraryResult(arbitraryOption(value), fc.nat(9)),
    run: asItIs,
  },
  "together(identity, constant)": { result: (value) => fc.tuple(value, lists(fc.nat(9))), run: asItIs },
  "layer(concurrently, allErrors)": {
    result: (value) => validations(value).map(async (result) => result),
    run: asItIs,
  },
};

describe.each(effects)("$name", (e) => {
  // Among promises that run at once, the first to reject wins. So these are lawful up to which failure is reported.
  const plain = e.limit > 1 ? fc.constant("failed") : fc.nat(9);
  // An effect that lists errors first puts a bare one in a list, so its laws are about failures that are lists already.
  const error = e.lists ? plain.map((drawn) => [{ path: [], error: drawn }]) : plain;
  const result = (value) =>
    (e.fail ? arbitraryResult(value, error) : value.map(ok)).map((drawn) => matchResult(drawn, e.succeed, e.fail));
  const options = { result, run: e.run, seed, ...e.laws, ...special[e.name] };
  registerLaws(test, (e.effect.flatMap ? monadLaws : applicativeLaws)(e.effect, options));
  if (e.effect.choice) registerLaws(test, alternativeLaws(e.effect, options));
});

describe("constant", () =>
  registerLaws(test, applicativeLaws(constant(stringMonoid), { result: () => fc.string(), seed })));

describe("backwards", () => registerLaws(test, applicativeLaws(backwards(combinations), { result: lists, seed })));

describe.each([
  ["firstError", firstError, (value) => arbitraryResult(value, fc.nat(9))],
  ["combinations", combinations, (value) => fc.array(value, { maxLength: 2 })],
])("withState over %s", (_, monad, inner) => {
  const result = (value) => fc.func(inner(fc.tuple(fc.nat(9), value))).map((update) => makeStateOver(monad, update));
  registerLaws(test, monadLaws(withState, { result, run: (state) => runStateOver(monad, state, 0), seed }));
});
