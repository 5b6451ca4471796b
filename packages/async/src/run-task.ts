import { checkResult } from "@wend/core";
import { err, ok, type Result } from "@wend/kernel";
import { checkResolvable } from "./collect.js";
import { linkedController } from "./linked-controller.js";
import { onAbort } from "./on-abort.js";
import { type AsyncContext, type AsyncOptions, overriding } from "./options.js";
import { schedule } from "./schedule.js";
import { type Chain, expects, type Fork, type Instruction, type Task } from "./task.js";

/** Every so many forks deep, starting and aborting move to a fresh call stack. */
const FORKS_PER_STACK = 32;

/** A value in a box, which a promise will not take for a thenable. */
type Boxed = [value: unknown];

async function runFork(
  { supply, finish }: Fork,
  options: AsyncOptions,
  parent: AsyncContext,
  depth: number,
): Promise<Boxed> {
  const detached = depth % FORKS_PER_STACK === 0;
  if (detached) await undefined;
  const { controller, unlink } = linkedController([parent.signal, options.signal], detached);
  const start = (index: number, context: unknown): unknown =>
    interpret(supply.start(index, undefined) as Task<unknown>, context as AsyncContext, options.drain, depth);
  const accept = (index: number, boxed: unknown): void => supply.accept?.(index, (boxed as Boxed)[0]);
  await schedule({ ...supply, start, accept }, { ...options, signal: controller.signal }).finally(unlink);
  return [finish()];
}

/** A waiting chain's clean-up also runs at an abort, since the step that it waits for may ignore its signal. */
function enter(chain: Chain, context: AsyncContext): Chain {
  const { cleanUp } = chain;
  if (!cleanUp) return chain;
  let pending = true;
  const once = (): unknown => {
    unlisten();
    if (!pending) return undefined;
    pending = false;
    return cleanUp();
  };
  const unlisten = onAbort(context.signal, once);
  return { ...chain, cleanUp: once };
}

/** Runs a Task with its own stack of waiting chains in place of the call stack. */
async function interpret(
  root: Task<unknown>,
  context: AsyncContext,
  drain: boolean | undefined,
  depth: number,
): Promise<Boxed> {
  const chains: Chain[] = [];
  let next = (): Task<unknown> => root;
  for (;;) {
    let outcome: Result<unknown, unknown>;
    let waited = false;
    try {
      let step = checkResult({ expects }, next()) as Instruction;
      while (step.task === "chain") {
        chains.push(enter(step, context));
        step = checkResult({ expects }, step.first) as Instruction;
      }
      waited = step.task !== "done";
      if (step.task === "done") outcome = ok(step.value);
      else if (step.task === "call") outcome = ok(await step.run(context));
      else
        outcome = ok(
          (await runFork(step.begin(), { ...step.options, drain: step.options.drain ?? drain }, context, depth + 1))[0],
        );
    } catch (error) {
      outcome = err(error);
    }
    // Asking for the signal makes one, so it is asked only if time has passed and there is more to do.
    const cancelled = waited && chains.length > 0 && context.signal.aborted;
    if (cancelled) outcome = err(context.signal.reason);
    for (;;) {
      const chain = chains.pop();
      if (!chain) {
        if (outcome.ok) return [outcome.value];
        throw outcome.error;
      }
      if (chain.cleanUp) await chain.cleanUp();
      const resume = outcome.ok ? chain.next : !cancelled && chain.recover;
      if (!resume) continue;
      const input = outcome.ok ? outcome.value : outcome.error;
      next = () => resume(input);
      break;
    }
  }
}

/**
 * Starts a Task. An abort rejects at once, or with `drain` when the running steps have ended, and no later step starts.
 *
 * @example
 * const both = traverse(arrays, concurrentTasks(), [1, 2], (n) => task(async () => n * 10));
 * await runTask(both, { signal: AbortSignal.timeout(500) }); // => [10, 20]
 */
export async function runTask<A>(root: Task<A>, options: Pick<AsyncOptions, "signal" | "drain"> = {}): Promise<A> {
  const checked = overriding(options, { onProgress: undefined });
  let result: unknown;
  const accept = (_: number, boxed: unknown): void => {
    [result] = boxed as Boxed;
  };
  const start = (_: number, context: unknown): unknown => interpret(root, context as AsyncContext, checked.drain, 0);
  await schedule({ has: (index) => index === 0, start, accept }, checked);
  return checkResolvable(result as A);
}
