import {
  ask,
  local,
  makeStateOver,
  modifyState,
  runReader,
  runState,
  runStateOver,
  runWriter,
  tell,
  withReader,
  withState,
  withWriter,
} from "@wend/control";
import { arrayMonoid, ok } from "@wend/kernel";
import { firstError } from "@wend/result";
import { describe, expect, test } from "vitest";

const MILLION = 1_000_000;

describe.each([
  ["State", withState, modifyState((n) => n + 1), (program) => runState(program, 0)[0], MILLION],
  [
    "State over firstError",
    withState,
    makeStateOver(firstError, (n) => ok([n + 1, 0])),
    (program) => runStateOver(firstError, program, 0).value[0],
    MILLION,
  ],
  ["Reader", withReader, local(ask(), (n) => n + 1), (program) => runReader(program, 6), 7],
  ["Writer", withWriter, tell([1]), (program) => runWriter(arrayMonoid(), program)[0].length, MILLION],
])("%s runs a million steps", (_, monad, step, run, expected) => {
  test("nested to the left", () => {
    let program = step;
    for (let i = 1; i < MILLION; i++) program = monad.flatMap(program, () => step);
    expect(run(program)).toBe(expected);
  });

  test("nested to the right", () => {
    const steps = (n) => (n === 1 ? step : monad.flatMap(step, () => steps(n - 1)));
    expect(run(steps(MILLION))).toBe(expected);
  });
});
