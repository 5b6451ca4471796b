import { arrays } from "@wend/array";
import { traverse } from "@wend/core";
import { type Issue, ok, type Result } from "@wend/kernel";
import { maps } from "@wend/map";
import { records } from "@wend/record";
import { allErrors, firstError } from "@wend/result";
import { Array as EffectArray, Record as EffectRecord, Result as EffectResult } from "effect";
import * as Either from "fp-ts/lib/Either.js";
import * as FpArray from "fp-ts/lib/ReadonlyArray.js";
import * as FpRecord from "fp-ts/lib/ReadonlyRecord.js";
import * as neverthrow from "neverthrow";
import { contender, type Job, namedNumbers, numbers } from "../job.js";
import { type Check, checks, effectChecks, eitherChecks, neverthrowChecks, readOk, readRight } from "./callbacks.js";

export function arrayByHand(list: readonly number[], check: Check): Result<number[], string> {
  const values: number[] = new Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const result = check(list[i] as number);
    if (!result.ok) return result;
    values[i] = result.value;
  }
  return ok(values);
}

function allErrorsByHand(list: readonly number[], check: Check): { ok: boolean; value?: number[]; issues?: unknown[] } {
  const values: number[] = new Array(list.length);
  const issues: Issue<string>[] = [];
  for (let i = 0; i < list.length; i++) {
    const result = check(list[i] as number);
    if (result.ok) values[i] = result.value;
    else issues.push({ path: [i], error: result.error });
  }
  return issues.length ? { ok: false, issues } : ok(values);
}

export function mapByHand<A, B>(
  source: Map<string, A>,
  check: (value: A) => Result<B, string>,
): Result<Map<string, B>, string> {
  const values = new Map<string, B>();
  for (const [key, value] of source) {
    const result = check(value);
    if (!result.ok) return result;
    values.set(key, result.value);
  }
  return ok(values);
}

function recordByHand(source: Record<string, number>, check: Check): Result<Record<string, number>, string> {
  const values: Record<string, number> = {};
  for (const key of Object.keys(source)) {
    const result = check(source[key] as number);
    if (!result.ok) return result;
    values[key] = result.value;
  }
  return ok(values);
}

/** Parsed from JSON, as a record usually is. */
function record(size: number): Record<string, number> {
  return JSON.parse(JSON.stringify(Object.fromEntries(namedNumbers(size))));
}

/** fp-ts sorts keys, so Maps and records are compared without their order. */
function sorted(entries: unknown): unknown {
  return (entries instanceof Map ? [...entries] : Object.entries(entries as object)).sort();
}

export const resultJobs: readonly Job[] = [
  {
    name: "Array, firstError",
    sizes: [10, 10_000, 1_000_000],
    limit: 1.3,
    contenders: {
      hand: contender(numbers, (list, v) => arrayByHand(list, checks[v]), readOk),
      Wend: contender(numbers, (list, v) => traverse(arrays, firstError, list, checks[v]), readOk),
      "fp-ts": contender(numbers, (list, v) => Either.traverseArray(eitherChecks[v])(list), readRight),
      Effect: contender(numbers, (list, v) => EffectResult.all(list.map(effectChecks[v])), EffectResult.getOrThrow),
      neverthrow: contender(
        numbers,
        (list, v) => neverthrow.Result.combine(list.map(neverthrowChecks[v])),
        (result) => result._unsafeUnwrap(),
      ),
    },
  },
  {
    name: "Array, allErrors",
    sizes: [10, 10_000, 1_000_000],
    limit: 1.3,
    contenders: {
      hand: contender(numbers, (list, v) => allErrorsByHand(list, checks[v]), readOk),
      Wend: contender(numbers, (list, v) => traverse(arrays, allErrors, list, checks[v]), readOk),
      // Its `traverse` with a validation copies the array for each element, so `partitionMap` is its fastest form.
      "fp-ts": contender(
        numbers,
        (list, v) => FpArray.partitionMap(eitherChecks[v])(list),
        (sides) => sides.right,
      ),
      Effect: contender(
        numbers,
        (list, v) => EffectArray.partition(list, effectChecks[v]),
        (sides) => sides.find((side) => side.length),
      ),
      neverthrow: contender(
        numbers,
        (list, v) => neverthrow.Result.combineWithAllErrors(list.map(neverthrowChecks[v])),
        (result) => result._unsafeUnwrap(),
      ),
    },
  },
  {
    name: "Map, firstError",
    sizes: [1000],
    limit: 1.3,
    contenders: {
      hand: contender(
        namedNumbers,
        (source, v) => mapByHand(source, checks[v]),
        (result) => sorted(readOk(result)),
      ),
      Wend: contender(
        namedNumbers,
        (source, v) => traverse(maps, firstError, source, checks[v]),
        (result) => sorted(readOk(result)),
      ),
      // Its Map traversal copies the Map for each entry, so going through an array is its fastest form.
      "fp-ts": contender(
        namedNumbers,
        (source, v) => {
          const entries = Either.traverseArray(([key, n]: [string, number]) =>
            Either.Functor.map(eitherChecks[v](n), (value) => [key, value] as const),
          )([...source]);
          return Either.Functor.map(entries, (list) => new Map(list));
        },
        (result) => sorted(readRight(result)),
      ),
    },
  },
  {
    name: "Record, firstError",
    sizes: [20],
    limit: 1.5,
    contenders: {
      hand: contender(
        record,
        (source, v) => recordByHand(source, checks[v]),
        (result) => sorted(readOk(result)),
      ),
      Wend: contender(
        record,
        (source, v) => traverse(records, firstError, source, checks[v]),
        (result) => sorted(readOk(result)),
      ),
      "fp-ts": contender(
        record,
        (source, v) => FpRecord.traverse(Either.Applicative)(eitherChecks[v])(source),
        (result) => sorted(readRight(result)),
      ),
      Effect: contender(
        record,
        (source, v) => EffectResult.all(EffectRecord.map(source, effectChecks[v])),
        (result) => sorted(EffectResult.getOrThrow(result)),
      ),
    },
  },
];
