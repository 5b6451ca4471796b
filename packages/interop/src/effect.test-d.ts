import { arrays } from "@wend/array";
import { layer, map, sequence, traverse } from "@wend/core";
import type { Issues } from "@wend/kernel";
import { records } from "@wend/record";
import * as Effect from "effect/Effect";
import * as Option from "effect/Option";
import * as Result from "effect/Result";
import { expectTypeOf, test } from "vitest";
import { allErrors, allPresent, concurrentEffects, firstError, options, sequentialEffects } from "./effect.js";

declare const load: (id: number) => Effect.Effect<Date, "gone", "Database">;
const parse = (n: number) => (n ? Result.succeed(String(n)) : Result.fail("zero" as const));

test("Result and Option", () => {
  expectTypeOf(traverse(records, firstError, { a: 1 }, parse)).toEqualTypeOf<Result.Result<{ a: string }, "zero">>();
  expectTypeOf(traverse(arrays, allErrors, [1], parse)).toEqualTypeOf<Result.Result<string[], Issues<"zero">>>();
  expectTypeOf(traverse(arrays, allPresent, [1], (n) => (n ? Option.some(n) : Option.none()))).toEqualTypeOf<
    Option.Option<number[]>
  >();
  expectTypeOf(map(options, Option.some(1), String)).toEqualTypeOf<Option.Option<string>>();
  // @ts-expect-error An Option is not a Result.
  traverse(arrays, firstError, [1], Option.some);
});

test("the errors and services of Effects form unions", () => {
  expectTypeOf(traverse(records, concurrentEffects(), { a: 1 }, load)).toEqualTypeOf<
    Effect.Effect<{ a: Date }, "gone", "Database">
  >();
  expectTypeOf(sequence(arrays, sequentialEffects, [load(1), {} as Effect.Effect<1, 404, "Clock">])).toEqualTypeOf<
    Effect.Effect<[Date, 1], "gone" | 404, "Database" | "Clock">
  >();
  expectTypeOf(
    traverse(arrays, layer(concurrentEffects(), allErrors), [1], (id) => Effect.result(load(id))),
  ).toEqualTypeOf<Effect.Effect<Result.Result<Date[], Issues<"gone">>, never, "Database">>();
  // @ts-expect-error A promise is not an Effect.
  traverse(arrays, sequentialEffects, [1], async (n) => n);
});
