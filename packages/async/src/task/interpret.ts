import { checkResult, type Entry, type Supply } from "@wend/core";
import type { AsyncContext, Limiter } from "@wend/quota";
import type { CallOptions } from "@wend/quota/internal";
import { inheritedLimiters, linkedController, onAbort, reasonOf, runStep } from "@wend/quota/internal";
import { type Pause, pacing } from "../scheduler/pacing.js";
import { schedule } from "../scheduler/schedule.js";
import { type Chain, type Done, expects, type Fork, type Instruction, type Task, type Work } from "./task.js";

/** At every this many nested forks, starting and aborting wait a microtask, so that the call stack cannot overflow. */
const FORKS_PER_STACK = 32;

/** Where a Task runs. */
interface Scope {
  readonly context: AsyncContext;
  readonly drain: boolean | undefined;
  /** How many forks it is inside. */
  readonly depth: number;
  /** Set if the Task can be cancelled. It lets the event loop turn in a long chain of steps, so an abort can arrive. */
  readonly pause: Pause | undefined;
}

/** How a Task has ended. A chain can recover from a failure, but not from being cancelled. */
type Ending = Done | { readonly task: "failed" | "cancelled"; readonly error: unknown };

/** Gives the Task that `make` returns, or a failure if it throws or returns something else. */
function instructionFrom<A>(make: (input: A) => unknown, input: A): Instruction | Ending {
  try {
    return checkResult({ expects }, make(input)) as Instruction;
  } catch (error) {
    return { task: "failed", error };
  }
}

/** What comes after a chain's first Task has ended. */
function resume({ next, recover }: Chain, ending: Ending): Instruction | Ending {
  if (ending.task === "done") return instructionFrom(next, ending.value);
  return ending.task === "failed" && recover ? instructionFrom(recover, ending.error) : ending;
}

/** A waiting chain's clean-up also runs at an abort, since the step that it waits for may ignore its signal. */
function cleaningUpOnAbort(chain: Chain, context: AsyncContext): Chain {
  const { cleanUp } = chain;
  if (!cleanUp) return chain;
  let pending = true;
  const once = (): unknown => {
    stopListening();
    if (!pending) return undefined;
    pending = false;
    return cleanUp();
  };
  const stopListening = onAbort(context.signal, once);
  return { ...chain, cleanUp: once };
}

async function runFork({ supply, finish }: Fork, options: CallOptions, parent: Scope): Promise<Done> {
  const depth = parent.depth + 1;
  const detached = depth % FORKS_PER_STACK === 0;
  if (detached) await undefined;
  const { controller, unlink } = linkedController([parent.context.signal, options.signal], detached);
  const drain = options.drain ?? parent.drain;
  // The interpreter knows that the fork is nested in this callback, so it is lent the slot even after an await.
  const held = parent.context.limiter;
  const inherited = inheritedLimiters(held, options.limiter);
  const [limiter, ...further] = options.limiter ? [...inherited, options.limiter] : inherited;
  const { signal } = controller;
  try {
    await scheduleTasks(
      supply,
      { ...options, drain, limiter, signal, "~held": held ?? options["~held"], "~task": "fork" },
      depth,
      further,
    );
  } finally {
    unlink();
  }
  return { task: "done", value: finish() };
}

async function perform(work: Work, scope: Scope): Promise<Ending> {
  try {
    const paused = scope.pause?.();
    if (paused) {
      await paused;
      if (scope.context.signal.aborted) throw reasonOf(scope.context.signal);
    }
    if (work.task === "fork") return await runFork(work.begin(), work.options, scope);
    const value = await runStep((context) => work.run(context), scope.context);
    return { task: "done", value };
  } catch (error) {
    return { task: "failed", error };
  }
}

/**
 * Runs a Task with an explicit stack of waiting chains, so any depth is safe. The value is returned inside its Done,
 * since a promise would unwrap a value that has a `then`.
 */
async function interpret(root: unknown, scope: Scope): Promise<Done> {
  const { context } = scope;
  const waiting: Chain[] = [];
  let current = instructionFrom((given) => given, root);
  for (;;) {
    if (current.task === "chain") {
      waiting.push(cleaningUpOnAbort(current, context));
      current = instructionFrom(firstOf, current);
    } else if (current.task === "call" || current.task === "fork") {
      current = await perform(current, scope);
      // Reading `context.signal` creates the signal, which is slow, so it is read only if more steps follow.
      if (waiting.length && context.signal.aborted) current = { task: "cancelled", error: reasonOf(context.signal) };
    } else {
      const chain = waiting.pop();
      if (!chain) return succeeded(current);
      if (chain.cleanUp) await chain.cleanUp();
      current = resume(chain, current);
    }
  }
}

function firstOf(chain: Chain): Task<unknown> {
  return chain.first;
}

function succeeded(ending: Ending): Done {
  if (ending.task === "done") return ending;
  throw ending.error;
}

/** Schedules a supply that starts Tasks. Each passes `options.limiter`, and then each of the `further` ones. */
function scheduleTasks(
  supply: Supply,
  options: CallOptions,
  depth: number,
  further: readonly Limiter[] = [],
): Promise<void> {
  const { drain, costOf, keyOf } = options;
  const pause = options.signal ? pacing() : undefined;
  const [limiter, ...rest] = further;
  const start = (index: number, given: unknown): Promise<Done> => {
    const context = given as AsyncContext;
    if (!limiter) return interpret(supply.start(index, undefined), { context, drain, depth, pause });
    const entry = supply.peek?.(index);
    const branch = supply.start(index, undefined);
    return runOne(branch, entry, { ...context, limiter, costOf, keyOf, "~task": "fork" }, depth, rest);
  };
  const accept = (index: number, done: unknown): void => supply.accept?.(index, (done as Done).value);
  return schedule({ ...supply, start, accept }, options, false);
}

/** @internal Schedules one Task. `entry` is the element that it was made from, if there is one. */
export async function runOne(
  root: unknown,
  entry: Entry | undefined,
  options: CallOptions,
  depth: number,
  further?: readonly Limiter[],
): Promise<Done> {
  let value: unknown;
  const accept = (_index: number, result: unknown): void => {
    value = result;
  };
  const supply: Supply = {
    total: 1,
    has: (index) => index === 0,
    start: () => root,
    peek: entry && (() => entry),
    accept,
  };
  await scheduleTasks(supply, options, depth, further);
  return { task: "done", value };
}
