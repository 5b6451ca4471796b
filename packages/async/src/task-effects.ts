import {
  type Applicative,
  type Callback,
  type Contents,
  checkResult,
  defineEffect,
  defineMonad,
  type Effect,
  loopByFlatMap,
  type Monad,
  pathAt,
  type Supply,
} from "@wend/core";
import { supplyElements } from "./collect.js";
import { type AsyncOptions, overriding } from "./options.js";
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

function guard(run: () => unknown, cleanUp?: () => unknown): Task<unknown> {
  let first: Task<unknown>;
  try {
    // Now and not when the Task runs, so that a later change to the source has no effect.
    first = run() as Task<unknown>;
  } catch (error) {
    first = task(() => Promise.reject(error));
  }
  return cleanUp ? instruction({ task: "chain", first, next: finished, cleanUp }) : first;
}

/**
 * Runs Tasks one after the other. It is a Monad, so it also suits `foldM`.
 *
 * @example
 * await runTask(foldM(arrays, sequentialTasks, [1, 2], 0, (sum, n) => task(async () => sum + n))); // => 3
 */
export const sequentialTasks: Monad<TaskEffect> = /* @__PURE__ */ defineMonad<TaskEffect>({
  of: finished,
  flatMap,
  loop: /* @__PURE__ */ loopByFlatMap<Task<unknown>>(finished, flatMap),
  expects,
  guard,
});

/** Keeps each Task that a supply has started, so that every run sees the same ones and no callback runs twice. */
function remembering(supply: Supply, path: (index: number) => readonly unknown[]): () => Supply {
  const tasks: unknown[] = [];
  const wakers = new Set<() => void>();
  let complete = false;
  const wakeAll = (): void => {
    for (const wake of [...wakers]) if (wakers.delete(wake)) wake();
  };
  return () => ({
    total: supply.total,
    has(index: number, wake: () => void): boolean | undefined {
      if (index < tasks.length || complete) return index < tasks.length;
      const more = supply.has(index, wakeAll);
      if (more === undefined) wakers.add(wake);
      complete = more === false;
      return more;
    },
    start(index: number): unknown {
      if (index < tasks.length) return tasks[index];
      try {
        tasks.push(checkResult({ expects }, supply.start(index, undefined), () => path(index)));
      } catch (error) {
        tasks.push(task(() => Promise.reject(error)));
        throw error;
      }
      return tasks[index];
    },
  });
}

/**
 * Runs Tasks at the same time, with the options and the behaviour of {@link concurrently}.
 *
 * @example
 * const pair = concurrentTasks().map2(task(async () => 1), task(async () => "a"), (n, text) => text + n);
 * await runTask(pair); // => "a1"
 */
export function concurrentTasks(options: AsyncOptions = {}): Applicative<TaskEffect> {
  const checked = overriding(options, {});
  const fork = (begin: () => Fork): Task<unknown> => instruction({ task: "fork", begin, options: checked });
  return defineEffect({
    expects,
    guard,
    collect(contents: Contents, f: Callback): Task<unknown> {
      const replay = remembering(supplyElements(contents, [...contents.elements], f), (index) =>
        pathAt(contents, index),
      );
      return fork(() => {
        const supply = replay();
        const values: unknown[] = new Array(supply.total);
        const accept = (index: number, value: unknown): void => {
          values[index] = value;
        };
        return { supply: { ...supply, accept }, finish: () => contents.rebuild(values) };
      });
    },
    consume(supply: Supply): Task<unknown> {
      const replay = remembering(supply, (index) => [index]);
      return fork(() => ({ supply: replay(), finish: () => undefined }));
    },
  });
}
