import { concurrently } from "@wend/async";
import { map, traverse } from "@wend/core";
import { Map as ImmutableMap, List, OrderedMap } from "immutable";
import { expectTypeOf, test } from "vitest";
import { immutableLists, immutableMaps, immutableOrderedMaps } from "./immutable.js";

test("each collection comes back as its own kind, with its keys", () => {
  expectTypeOf(traverse(immutableLists, concurrently(), List([1]), async (n) => n.toFixed())).toEqualTypeOf<
    Promise<List<string>>
  >();
  expectTypeOf(map(immutableMaps, ImmutableMap<Date, number>(), (n, key) => n > key.getTime())).toEqualTypeOf<
    ImmutableMap<Date, boolean>
  >();
  expectTypeOf(map(immutableMaps, ImmutableMap({ a: 1, b: 2 }), (n) => n.toFixed())).toEqualTypeOf<
    ImmutableMap<"a" | "b", string>
  >();
  expectTypeOf(map(immutableOrderedMaps, OrderedMap<string, number>(), (n) => n.toFixed())).toEqualTypeOf<
    OrderedMap<string, string>
  >();
  // @ts-expect-error A native Map is not an Immutable.js one.
  map(immutableMaps, new Map<string, number>(), String);
});
