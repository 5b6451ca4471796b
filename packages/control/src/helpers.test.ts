import { combinations } from "@wend/array";
import { attemptTask, runTask, sequentially, sequentialTasks, task } from "@wend/async";
import {
  composeM,
  doM,
  flattenM,
  mapUnlessM,
  mapWhenM,
  peekState,
  runState,
  runWriter,
  tee,
  teeM,
  tell,
  thenM,
  unlessM,
  whenM,
  withState,
  withWriter,
} from "@wend/control";
import { err, ok, stringMonoid } from "@wend/kernel";
import { firstError, resultOrThrow } from "@wend/result";
import { describe, expect, test, vi } from "vitest";

const logOf = (writer) => runWriter(stringMonoid, writer);

test("when and unless run one branch, and drop its value", () => {
  const [yes, no] = [() => tell("yes"), () => tell("no")];
  const runs = [whenM, unlessM].flatMap((run) =>
    [true, false].flatMap((holds) => [run(withWriter, holds, yes), run(withWriter, holds, yes, no)]),
  );
  expect(runs.map((writer) => logOf(writer)[0])).toEqual(["yes", "yes", "", "no", "", "no", "yes", "yes"]);
  expect(whenM(firstError, true, () => ok(1))).toEqual(ok(undefined));
  expect(() => whenM(firstError, ok(false), ok)).toThrow("Expected a boolean condition");
});

test("mapWhenM and mapUnlessM keep the value when no branch applies", () => {
  expect([
    mapUnlessM(firstError, true, 1, err),
    mapUnlessM(firstError, false, 1, err),
    mapWhenM(firstError, false, 1, ok, err),
  ]).toEqual([ok(1), err(1), err(1)]);
});

test("a failure skips what follows", () => {
  const later = vi.fn(ok);
  expect([
    thenM(firstError, err(1), later),
    composeM(firstError, err, later)(1),
    teeM(firstError, 1, err),
    flattenM(firstError, ok(err(1))),
  ]).toEqual(new Array(4).fill(err(1)));
  expect(later).not.toHaveBeenCalled();
});

test("a deferred monad calls nothing until it is run, and an async one rejects", async () => {
  const f = vi.fn();
  const program = tee(withState, 1, f);
  expect(f).not.toHaveBeenCalled();
  expect([runState(program, 0), f.mock.calls]).toEqual([[0, 1], [[1]]]);
  await expect(composeM(sequentially, resultOrThrow, String)(err("thrown"))).rejects.toBe("thrown");
});

describe.each([
  ["firstError", firstError, err, (result) => result],
  ["sequentially", sequentially, (error) => Promise.reject(error), (promise) => promise.then(ok, err)],
  [
    "sequentialTasks",
    sequentialTasks,
    (error) => task(() => Promise.reject(error)),
    (pending) => runTask(attemptTask(pending)),
  ],
])("doM with %s", (_, monad, fail, run) => {
  test("is stack-safe", async () => {
    const total = doM(monad, function* (take) {
      let count = 0;
      while (count < 100_000) count += yield* take(monad.of(1));
      return count;
    });
    expect(await run(total)).toEqual(ok(100_000));
  });

  test("ends at a failure, and runs finally", async () => {
    const steps = [];
    const failing = doM(monad, function* (take) {
      try {
        yield* take(fail("no"));
        steps.push("after");
      } finally {
        steps.push("finally");
      }
    });
    expect([await run(failing), steps]).toEqual([err("no"), ["finally"]]);
  });
});

test("doM starts afresh on each run, and refuses to branch or to be async", () => {
  const twice = doM(withState, function* (take) {
    return (yield* take(peekState())) * 2;
  });
  expect([runState(twice, 1)[1], runState(twice, 2)[1]]).toEqual([2, 4]);
  expect(() => doM(combinations, (take) => take([1, 2]))).toThrow("one that branches");
  expect(() => doM(firstError, async function* () {})).toThrow("not async");
});
