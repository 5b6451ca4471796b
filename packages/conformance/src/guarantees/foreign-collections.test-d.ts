import { all, mapAsync } from "@wend/async";
import Immutable from "immutable";
import { expectTypeOf, test } from "vitest";

test("the entry points type its collections as they run them", () => {
  expectTypeOf(all(Immutable.Map<string, Promise<1>>())).toEqualTypeOf<Promise<Map<string, 1>>>();
  expectTypeOf(mapAsync(Immutable.Set<1>(), String)).toEqualTypeOf<Promise<Set<string>>>();
  expectTypeOf(mapAsync(Immutable.List<number>(), String)).toEqualTypeOf<Promise<string[]>>();
});
