import { AbsentError, none, some, tryResult } from "@wend/kernel";
import {
  flatMapOption,
  flattenOption,
  fromNullable,
  isNone,
  isSome,
  mapOption,
  matchOption,
  mergeOptions,
  optionOr,
  optionOrElse,
  optionOrThrow,
  recoverOption,
  toNullable,
  toUndefined,
  tryOption,
} from "@wend/option";
import { expect, test, vi } from "vitest";

test("a stored undefined is present", () => {
  const stored = some(undefined);
  expect([
    isSome(stored),
    isNone(stored),
    optionOr(stored, 1),
    optionOrElse(stored, () => 1),
    optionOrThrow(stored),
  ]).toEqual([true, false, undefined, undefined, undefined]);
});

test("a fallback runs only when it is needed", () => {
  const fallback = vi.fn(() => some(2));
  expect([recoverOption(some(1), fallback), optionOrElse(some(1), fallback)]).toEqual([some(1), 1]);
  expect(fallback).not.toHaveBeenCalled();
  expect([optionOrElse(none, () => 3), matchOption(none, String, () => "none")]).toEqual([3, "none"]);
});

test("optionOrThrow carries a message and a cause", () => {
  expect(() => optionOrThrow(none)).toThrow(AbsentError);
  const { error } = tryResult(() => optionOrThrow(none, { message: "no user", cause: 404 }));
  expect([error.message, error.cause]).toEqual(["no user", 404]);
});

test("absence passes through", () => {
  expect([
    mapOption(none, String),
    flatMapOption(none, some),
    flattenOption(some(none)),
    mergeOptions(none, none, Math.max),
  ]).toEqual([none, none, none, none]);
  expect([flattenOption(some(some(1))), mergeOptions(none, some(1), Math.max), tryOption(() => 1)]).toEqual([
    some(1),
    some(1),
    some(1),
  ]);
  expect([toNullable(none), toUndefined(none), toNullable(some(0)), fromNullable(null)]).toEqual([
    null,
    undefined,
    0,
    none,
  ]);
});

test("something that is no Option is named", () => {
  expect(() => optionOr([1], 0)).toThrow("Expected an Option, got Array");
  expect(() => flatMapOption(some(1), (n) => n)).toThrow("Expected an Option, got 1");
});
