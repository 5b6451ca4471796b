import { arrays } from "@wend/array";
import { concurrentlyUntil } from "@wend/async";
import { foldM, map, sequence, traverse } from "@wend/core";
import type { Issues } from "@wend/kernel";
import { records } from "@wend/record";
import { err, ok, okAsync, type Result, type ResultAsync } from "neverthrow";
import { expectTypeOf, test } from "vitest";
import {
  allErrors,
  allErrorsAsync,
  firstError,
  firstErrorAsync,
  firstErrorSequentially,
  results,
} from "./neverthrow.js";

declare const parse: (text: string) => Result<number, "syntax">;
declare const load: (text: string) => ResultAsync<Date, "gone">;
const texts = { a: "1" };

test("values keep their shape, and errors form a union", () => {
  expectTypeOf(traverse(records, firstError, texts, parse)).toEqualTypeOf<Result<{ a: number }, "syntax">>();
  expectTypeOf(traverse(arrays, firstError, [1], (n) => (n ? ok(n) : err("zero")))).toEqualTypeOf<
    Result<number[], "zero">
  >();
  expectTypeOf(sequence(arrays, firstError, [parse(""), ok(true) as Result<boolean, 404>])).toEqualTypeOf<
    Result<[number, boolean], "syntax" | 404>
  >();
  expectTypeOf(map(results, parse(""), String)).toEqualTypeOf<Result<string, "syntax">>();
});

test("all errors are a flat list of issues", () => {
  const row = (list: string[]) => traverse(arrays, allErrors, list, parse);
  expectTypeOf(traverse(records, allErrors, { a: ["1"] }, row)).toEqualTypeOf<
    Result<{ a: number[] }, Issues<"syntax">>
  >();
  expectTypeOf(traverse(arrays, allErrors, [["no"]], (list) => err(list))).toEqualTypeOf<
    Result<never[], Issues<string[]>>
  >();
});

test("async traversals", () => {
  expectTypeOf(traverse(records, firstErrorAsync(), texts, load)).toEqualTypeOf<ResultAsync<{ a: Date }, "gone">>();
  expectTypeOf(traverse(records, allErrorsAsync(), texts, load)).toEqualTypeOf<
    ResultAsync<{ a: Date }, Issues<"gone">>
  >();
  expectTypeOf(traverse(records, concurrentlyUntil(firstError), texts, load)).toEqualTypeOf<
    Promise<Result<{ a: Date }, "gone">>
  >();
  expectTypeOf(foldM(arrays, firstErrorSequentially, [1], 0, (sum, n) => okAsync(sum + n))).toEqualTypeOf<
    ResultAsync<number, never>
  >();
});

test("a callback of the wrong kind does not compile", () => {
  // @ts-expect-error A ResultAsync is not a Result.
  traverse(records, firstError, texts, load);
  // @ts-expect-error A number is not a Result.
  traverse(records, firstErrorAsync(), texts, async () => 1);
});
