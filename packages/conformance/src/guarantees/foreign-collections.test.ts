import { all, mapAsync } from "@wend/async";
import { map } from "@wend/core";
import { maps, sets } from "@wend/map";
import Immutable from "immutable";
import { expect, test } from "vitest";

test("what the types take for a ReadonlyMap or a ReadonlySet runs as one", async () => {
  expect(await all(Immutable.Map({ a: Promise.resolve(1) }))).toStrictEqual(new Map([["a", 1]]));
  expect(await mapAsync(Immutable.OrderedMap(), String)).toStrictEqual(new Map());
  expect(await mapAsync(Immutable.Set([1]), String)).toStrictEqual(new Set(["1"]));
  expect(
    await mapAsync(
      Immutable.List([
        [0, 1],
        [0, 1],
      ]),
      String,
    ),
  ).toStrictEqual(["0,1", "0,1"]);
  expect(map(maps, Immutable.Map({ a: 1 }), String)).toStrictEqual(new Map([["a", "1"]]));
  expect(map(sets, Immutable.Set([1]), String)).toStrictEqual(new Set(["1"]));
});
