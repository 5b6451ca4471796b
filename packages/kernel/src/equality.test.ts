import {
  arrayEquality,
  combineEqualities,
  equalityBy,
  equalityFromOrdering,
  err,
  none,
  ok,
  optionEquality,
  orderingBy,
  recordEquality,
  resultEquality,
  sameValue,
  some,
  tupleEquality,
} from "@wend/kernel";
import { expect, test } from "vitest";

test.each([
  ["array", arrayEquality(), [Number.NaN, undefined], Object.assign(new Array(2), { 0: Number.NaN }), [Number.NaN]],
  ["sparse array", arrayEquality(), new Array(1), [undefined], [1]],
  ["tuple", tupleEquality(sameValue, equalityBy(Math.abs)), [1, 2], [1, -2], [-1, 2]],
  ["record", recordEquality({ id: sameValue }), { id: 1, other: 1 }, { id: 1, other: 2 }, { id: 2 }],
  ["option", optionEquality(), some(undefined), some(undefined), none],
  ["result", resultEquality(), err(1), err(1), ok(1)],
  [
    "combined",
    combineEqualities(
      equalityBy(Math.sign),
      equalityBy((n) => n % 2),
    ),
    1,
    3,
    2,
  ],
  ["ordering", equalityFromOrdering(orderingBy((word) => word.length)), "a", "b", "ab"],
])("the %s equality tells same from different", (_, equal, value, same, different) => {
  expect([equal(value, same), equal(value, different), equal(different, value)]).toEqual([true, false, false]);
});
