import { arrays, combinations } from "@wend/array";
import { sequentially } from "@wend/async";
import {
  ask,
  liftState,
  local,
  makeState,
  makeStateOver,
  modifyState,
  peekState,
  runReader,
  runState,
  runStateOver,
  runWriter,
  tell,
  thenM,
  withReader,
  withState,
  withWriter,
} from "@wend/control";
import { sequence, traverse, traverseVoid } from "@wend/core";
import { ok, some } from "@wend/kernel";
import { records } from "@wend/record";
import { firstError } from "@wend/result";
import { expect, test } from "vitest";

test("a Writer with a monoid that copies does n log n work, not n squared", () => {
  let copied = 0;
  const combine = (a, b) => {
    copied += a.length + b.length;
    return [...a, ...b];
  };
  const program = traverseVoid(arrays, withWriter, new Array(1024), (_, i) => tell([i]));
  expect(runWriter({ empty: [], combine }, program)[0]).toEqual([...new Array(1024).keys()]);
  expect(copied).toBe(10 * 1024);
});

test("State peeks, modifies, and can be run again from another state", () => {
  const program = sequence(records, withState, {
    before: peekState(),
    change: modifyState((n) => n * 2),
    after: peekState(String),
  });
  expect(runState(program, 1)).toEqual([2, { before: 1, change: undefined, after: "2" }]);
  expect(runState(program, 5)[0]).toBe(10);
});

test.each([
  ["updates alone", () => false],
  ["a whole program first", (n) => n === 0],
  ["whole programs later on", (n) => n % 3000 === 2999],
])("a long State of %s is run again without calling back", (_name, isWhole) => {
  const numbers = [...new Array(10_000).keys()];
  const called = [];
  const program = traverse(arrays, withState, numbers, (n) => {
    called.push(n);
    const update = makeState((total) => [total + n, total]);
    return isWhole(n) ? withState.flatMap(update, withState.of) : update;
  });
  const sumBelow = (n) => (n * (n - 1)) / 2;
  for (const start of [0, 7]) {
    const totals = numbers.map((n) => start + sumBelow(n));
    expect(runState(program, start)).toEqual([start + sumBelow(numbers.length), totals]);
  }
  expect(called).toEqual(numbers);
});

test("State over a branching monad gives each branch its own state, and over promises it waits", async () => {
  const choose = withState.flatMap(liftState(combinations, [1, 2]), (n) => modifyState((total) => total * 10 + n));
  expect(
    runStateOver(
      combinations,
      thenM(withState, choose, () => choose),
      0,
    ).map(([state]) => state),
  ).toEqual([11, 12, 21, 22]);
  const later = makeStateOver(sequentially, async (n) => [n + 1, n]);
  expect(await runStateOver(sequentially, sequence(arrays, withState, [later, later]), 5)).toEqual([7, [5, 6]]);
});

test("a local context ends with its Reader", () => {
  expect(runReader(sequence(arrays, withReader, [local(ask(), String), ask()]), 1)).toEqual(["1", 1]);
});

test("mistakes are named", () => {
  expect(() => runState(ask(), 0)).toThrow("Expected a State, got Object");
  expect(() =>
    runState(
      makeState((n) => n),
      0,
    ),
  ).toThrow("Expected a [state, value] pair, got 0");
  expect(() => runState(liftState(firstError, ok(1)), 0)).toThrow("use runStateOver");
  expect(() => runStateOver(firstError, makeStateOver(firstError, some), 0)).toThrow("Expected a Result");
});
