import { filter } from "@wend/core";
import { none, some } from "@wend/kernel";
import { arbitraryOption } from "@wend/laws";
import { isSome, optionOrElse } from "@wend/option";
import { OptionArray, optionArrays, presentValues } from "@wend/option-array";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkAgainstModel, raise } from "../../tooling/src/model.fixture.js";

const index = fc.oneof(
  { arbitrary: fc.integer({ min: -1, max: 7 }), weight: 9 },
  { arbitrary: fc.constantFrom(0.5, Number.NaN, "1", null), weight: 1 },
);
const value = fc.constantFrom(1, 2, undefined, null, none);
const within = (n, most) => (Number.isInteger(n) && n >= 0 && n <= most ? n : raise("RangeError"));
const slot = (list, i) => list[within(i, list.length - 1)];
const store = (list, i, option) => void list.splice(within(i, list.length - 1), 1, option);
const sub = (list, from, length) => list.slice(within(from, list.length), from + within(length, list.length - from));

test("it behaves as an array of Options does, and a failed step changes nothing", () => {
  checkAgainstModel(
    () => ({ model: new Array(6).fill(none), real: new OptionArray(6) }),
    {
      get: [
        [index],
        (list, i) => [slot(list, i), slot(list, i).some, !slot(list, i).some],
        (array, i) => [array.get(i), array.isSome(i), array.isNone(i)],
      ],
      getOrThrow: [
        [index],
        (list, i) => optionOrElse(slot(list, i), () => raise("AbsentError")),
        (array, i) => array.getOrThrow(i),
      ],
      set: [[index, arbitraryOption(value)], store, (array, i, option) => array.set(i, option)],
      setSome: [[index, value], (list, i, x) => store(list, i, some(x)), (array, i, x) => array.setSome(i, x)],
      setNone: [[index], (list, i) => store(list, i, none), (array, i) => array.setNone(i)],
      swap: [
        [index, index],
        (list, i, j) => void [slot(list, j), slot(list, i)].map((option, n) => store(list, n ? j : i, option)),
        (array, i, j) => array.swap(i, j),
      ],
      sub: [[index, index], sub, (array, from, length) => [...array.sub(from, length)]],
      blit: [
        [index, index, index],
        (list, from, length, to) => void list.splice(to, sub(list, to, length).length, ...sub(list, from, length)),
        (array, from, length, to) => array.blit(array, { from, length, to }),
      ],
    },
    (list, array) => {
      array.checkInvariant();
      expect([...array]).toStrictEqual(list);
    },
  );
});

test("filtering the present values empties slots, and filtering the slots removes them", () => {
  const array = OptionArray.from([some(1), none, some(2)]);
  expect([...filter(presentValues, array, (n) => n > 1)]).toEqual([none, none, some(2)]);
  expect([...filter(optionArrays, array, isSome)]).toEqual([some(1), some(2)]);
});

test("mistakes are named", () => {
  expect(() => new OptionArray(2).get(2)).toThrow("Expected an integer from 0 to 1 as the index, got 2");
  expect(() => OptionArray.from([1])).toThrow("Expected an Option at [0], got 1");
  expect(() => new OptionArray(2).blit(new OptionArray(1), 1)).toThrow("Expected a range");
});
