import type { Expectation, Supply } from "@wend/core";
import { err, ok, type Result } from "@wend/kernel";
import type { AsyncContext } from "@wend/quota";
import type { CallOptions } from "@wend/quota/internal";
import { checkFunction } from "../sources/check-call.js";

/** Async work that has not started. It can be run any number of times, cancelled, and nested to any depth. */
export interface Task<A> {
  /** Never set: it exists for inference. */
  readonly "~value"?: A;
  /** What kind of step this is. It is no part of the API. */
  readonly task: string;
}

/** @internal The work of one run of a concurrent step. Its supply starts Tasks. */
export interface Fork {
  readonly supply: Supply;
  finish(): unknown;
}

/** @internal A Task as the interpreter sees it. */
export type Instruction = Done | Work | Chain;

/** @internal A Task that has its value. */
export interface Done {
  readonly task: "done";
  readonly value: unknown;
}

/** @internal A Task that must be waited for. */
export type Work =
  | { readonly task: "call"; readonly run: (context: AsyncContext) => unknown }
  | { readonly task: "fork"; readonly begin: () => Fork; readonly options: CallOptions };

/** @internal A Task that waits for `first`, and goes on by how that ended. */
export interface Chain {
  readonly task: "chain";
  readonly first: Task<unknown>;
  readonly next: (value: unknown) => Task<unknown>;
  readonly recover?: ((error: unknown) => Task<unknown>) | undefined;
  /** Runs once `first` has ended, in any way. */
  readonly cleanUp?: (() => unknown) | undefined;
}

/** @internal */
export const expects: Expectation = {
  name: "a Task",
  test: (result) => Object(result)["~task"] === true,
  ifAsync: "wrap the async work in task",
};

/** @internal Marks a step as a Task, for any copy of Wend, so that data with a `task` property is not taken for one. */
export function instruction<A>(step: Instruction & { "~task"?: true }): Task<A> {
  step["~task"] = true;
  return step;
}

/** @internal */
export function finished<A>(value: A): Task<A> {
  return instruction({ task: "done", value });
}

/**
 * Makes a Task from a function, which is called each time the Task runs.
 *
 * @example
 * const answer = task(async ({ signal }) => (signal.aborted ? 0 : 42));
 * await runTask(answer); // => 42
 */
export function task<R>(run: (context: AsyncContext) => R): Task<Awaited<R>> {
  checkFunction(run);
  return instruction({ task: "call", run });
}

/**
 * Turns a Task's failure into an Err. Cancellation is not caught.
 *
 * @example
 * await runTask(attemptTask(task(() => Promise.reject("no")))); // => err("no")
 */
export function attemptTask<A>(first: Task<A>): Task<Result<A, unknown>> {
  return instruction({
    task: "chain",
    first,
    next: (value) => finished(ok(value)),
    recover: (error) => finished(err(error)),
  });
}
