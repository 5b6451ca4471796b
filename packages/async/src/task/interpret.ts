import { checkResult, type Supply } from "@wend/core";
import { reasonOf } from "../scheduler/abort-reason.js";
import type { Gated } from "../scheduler/gate.js";
import { linkedController } from "../scheduler/linked-controller.js";
import { onAbort } from "../scheduler/on-abort.js";
import type { AsyncContext, CallOptions } from "../scheduler/options.js";
import { type Pause, pacing } from "../scheduler/pacing.js";
import { schedule } from "../scheduler/schedule.js";
import { type Chain, type Done, expects, type Fork, type Instruction, type Task, type Work } from "./task.js";

/** Every so many forks deep, starting and aborting move to a fresh call stack. */
const FORKS_PER_STACK = 32;

/** Where a Task runs. */
interface Scope {
  readonly context: AsyncContext;
  readonly drain: boolean | undefined;
  /** How many forks it is inside. */
  readonly depth: number;
  /** Set if the Task can be cancelled, which a long chain of steps must let the event loop do. */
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
  const lent = parent.context.limiter;
  const limiter = (options.limiter as Gated | undefined)?.["~preferring"](lent) ?? lent;
  await scheduleTasks(supply, { ...options, drain, limiter, signal: controller.signal }, depth).finally(unlink);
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
    return { task: "done", value: await work.run(scope.context) };
  } catch (error) {
    return { task: "failed", error };
  }
}

/**
 * Runs a Task with its own stack of waiting chains in place of the call stack. The value stays in its Done, where a
 * promise will not take it for a thenable.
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
      // Asking for the signal makes one, so it is asked only if there is more to do.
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

/** @internal Schedules a supply that starts Tasks and accepts their values. */
export function scheduleTasks(supply: Supply, options: CallOptions, depth: number): Promise<void> {
  const pause = options.signal ? pacing() : undefined;
  const start = (index: number, context: unknown): Promise<Done> =>
    interpret(supply.start(index, undefined), { context: context as AsyncContext, drain: options.drain, depth, pause });
  const accept = (index: number, done: unknown): void => supply.accept?.(index, (done as Done).value);
  return schedule({ ...supply, start, accept }, options, false);
}
