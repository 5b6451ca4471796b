import {
  allMonoid,
  anyMonoid,
  arrayMonoid,
  bigintProductMonoid,
  bigintSumMonoid,
  dualMonoid,
  firstMonoid,
  lastMonoid,
  maxMonoid,
  maxSemigroup,
  minMonoid,
  minSemigroup,
  none,
  orderingBy,
  productMonoid,
  recordMonoid,
  some,
  stringMonoid,
  sumMonoid,
  tupleMonoid,
} from "@wend/kernel";
import { combineAll, combineMany } from "@wend/kernel/internal";
import { expect, test } from "vitest";

test.each([
  ["sum", sumMonoid, [1, 2, 4], 7, 0],
  ["product", productMonoid, [2, 3, 4], 24, 1],
  ["bigint sum", bigintSumMonoid, [1n, 2n], 3n, 0n],
  ["bigint product", bigintProductMonoid, [2n, 3n, 4n], 24n, 1n],
  ["string", stringMonoid, ["a", "b", "c"], "abc", ""],
  ["array", arrayMonoid(), [[1], [], [[2], 3]], [1, [2], 3], []],
  ["all", allMonoid, [true, false], false, true],
  ["any", anyMonoid, [false, true], true, false],
  ["min", minMonoid, [2, -1, 3], -1, Infinity],
  ["max", maxMonoid, [-5, -2], -2, -Infinity],
  ["first", firstMonoid(), [none, some(undefined), some(2)], some(undefined), none],
  ["last", lastMonoid(), [some(1), some(2), none], some(2), none],
  ["dual", dualMonoid(arrayMonoid()), [[1], [2, 3], [4]], [4, 2, 3, 1], []],
  [
    "tuple",
    tupleMonoid(sumMonoid, stringMonoid),
    [
      [1, "a"],
      [2, "b"],
    ],
    [3, "ab"],
    [0, ""],
  ],
  [
    "record",
    recordMonoid({ n: sumMonoid, xs: arrayMonoid() }),
    [
      { n: 1, xs: [1] },
      { n: 2, xs: [2] },
    ],
    { n: 3, xs: [1, 2] },
    { n: 0, xs: [] },
  ],
])("the %s monoid combines in order, and has an empty value", (_, monoid, values, total, empty) => {
  expect(combineAll(monoid, values)).toStrictEqual(total);
  expect(values.reduce((a, b) => monoid.combine(a, b))).toStrictEqual(total);
  expect(combineAll(monoid, [])).toStrictEqual(empty);
});

test("changing an empty result does not change the monoid", () => {
  const monoid = recordMonoid({ list: arrayMonoid() });
  combineAll(monoid, []).list.push(1);
  expect(monoid.empty).toEqual({ list: [] });
});

test("a record monoid keeps a __proto__ field as data", () => {
  const monoid = recordMonoid({ ["__proto__"]: sumMonoid });
  expect(Object.entries(monoid.combine({ ["__proto__"]: 1 }, monoid.empty))).toEqual([["__proto__", 1]]);
});

test("a monoid that copies its arguments copies each element log n times", () => {
  let copied = 0;
  const combine = (a, b) => {
    copied += a.length + b.length;
    return [...a, ...b];
  };
  const parts = Array.from({ length: 1024 }, (_, i) => [i]);
  expect(combineAll({ empty: [], combine }, parts)).toEqual(parts.flat());
  expect(copied).toBe(1024 * 10);
});

test("the first of tied values wins, for both minimum and maximum", () => {
  const byLength = orderingBy((word) => word.length);
  expect(combineMany(minSemigroup(byLength), ["bb", "a", "c"])).toBe("a");
  expect(combineMany(maxSemigroup(byLength), ["bb", "a", "cc"])).toBe("bb");
});
