import {
  type Applicative,
  type Callback,
  type Contents,
  defineEffect,
  defineMonad,
  type Effect,
  loopByFlatMap,
  type Monad,
  pathAt,
  type Supply,
} from "@wend/core";
import { locateStarted } from "@wend/core/internal";
import type { AsyncOptions, OptionsFor } from "@wend/quota";
import { overriding } from "@wend/quota/internal";
import { supplyElements } from "../sources/element-supply.js";
import { replayable } from "./replayable-supply.js";
import { expects, type Fork, finished, instruction, type Task, task } from "./task.js";

/** The types of {@link sequentialTasks} and {@link concurrentTasks}. */
export interface TaskEffect extends Effect {
  Accepts: Task<this["Item"]>;
  Context: undefined;
  Value: TaskValue<this["Source"]>;
  Wrapped: Task<this["Item"]>;
}

/** The value of a Task. */
export type TaskValue<R> = R extends Task<infer A> ? A : never;

function flatMap(first: Task<unknown>, next: (value: unknown) => Task<unknown>): Task<unknown> {
  return instruction({ task: "chain", first, next });
}

function failed(error: unknown): Task<unknown> {
  return task(() => Promise.reject(error));
}

function guard(run: () => unknown, cleanUp?: () => unknown): Task<unknown> {
  let first: Task<unknown>;
  try {
    // Now and not when the Task runs, so that a later change to the source has no effect.
    first = run() as Task<unknown>;
  } catch (error) {
    first = failed(error);
  }
  return cleanUp ? instruction({ task: "chain", first, next: finished, cleanUp }) : first;
}

/**
 * Runs Tasks one after the other. It is a Monad, so it also suits `foldM`.
 *
 * @example
 * await runTask(
 *   foldM(arrays, sequentialTasks, [1, 2], 0, (sum, n) =>
 *     task(async () => sum + n),
 *   ),
 * );
 * // => 3
 */
export const sequentialTasks: Monad<TaskEffect> = /* @__PURE__ */ defineMonad<TaskEffect>({
  of: finished,
  flatMap,
  loop: /* @__PURE__ */ loopByFlatMap<Task<unknown>>(finished, flatMap),
  expects,
  guard,
});

/**
 * Runs Tasks at the same time, with the options and the behaviour of {@link concurrently}.
 *
 * @example
 * const pair = concurrentTasks().map2(
 *   task(async () => 1),
 *   task(async () => "a"),
 *   (n, text) => text + n,
 * );
 * await runTask(pair); // => "a1"
 */
export function concurrentTasks(options: OptionsFor<AsyncOptions> = {}): Applicative<TaskEffect> {
  const checked = overriding(options, {});
  const fork = (begin: () => Fork): Task<unknown> => instruction({ task: "fork", begin, options: checked });
  return defineEffect({
    expects,
    guard,
    collect(contents: Contents, f: Callback): Task<unknown> {
      const calls = supplyElements(contents, [...contents.elements], f);
      const supply = replayable(calls, (index) => pathAt(contents, index), expects, failed);
      return fork(() => {
        const values: unknown[] = new Array(supply.total);
        const accept = (index: number, value: unknown): void => {
          values[index] = contents.keep ? contents.keep(value) : value;
        };
        return { supply: { ...supply, accept }, finish: () => contents.rebuild(values) };
      });
    },
    consume(supply: Supply): Task<unknown> {
      const replay = replayable(supply, (index) => locateStarted(supply, index)(), expects, failed);
      return fork(() => ({ supply: replay, finish: () => undefined }));
    },
  });
}
