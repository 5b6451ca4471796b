import { all, allSettled, mapAsync, mapSettled } from "@wend/async";
import { expectTypeOf, test } from "vitest";

interface Rows<A> extends Array<A> {
  count: number;
}

test("an array with more members, as a database driver gives, comes back as a plain array", () => {
  const rows = {} as Rows<number>;
  const pending = {} as Promise<number>[] & { count: number };
  expectTypeOf(mapAsync(rows, String)).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(mapAsync({} as RegExpMatchArray, Number)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(mapSettled(rows, String)).toEqualTypeOf<Promise<PromiseSettledResult<string>[]>>();
  expectTypeOf(all(pending)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(allSettled(pending)).toEqualTypeOf<Promise<PromiseSettledResult<number>[]>>();
});
