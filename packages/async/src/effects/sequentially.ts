import type { Monad } from "@wend/core";
import { observe, supplyFrom } from "@wend/core/internal";
import type { Step } from "@wend/kernel";
import type { AsyncOptions, OptionsFor } from "@wend/quota";
import { overriding } from "@wend/quota/internal";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import { schedule } from "../scheduler/schedule.js";
import { concurrently, type PromiseEffect } from "./concurrently.js";

/** The options of {@link sequentially}. */
export type SequentialOptions = Omit<AsyncOptions, "concurrency">;

function create(options: OptionsFor<SequentialOptions> = {}): Monad<PromiseEffect> {
  const checked = overriding(options, { concurrency: 1 });
  const loop = async (initial: unknown, step: (state: unknown) => unknown): Promise<unknown> => {
    let turn: Step<unknown, unknown> = { done: false, value: initial };
    const accept = (_: number, next: unknown): void => {
      turn = next as Step<unknown, unknown>;
    };
    // A Step has the `{ done, value }` of an iterator's result, so the latest one can be the scheduler's next item.
    const supply = supplyFrom({ next: () => turn }, (state) => step(state));
    await schedule({ ...supply, peek: undefined, accept }, { ...checked, onProgress: undefined });
    return checkResolvable(turn.value);
  };
  return {
    ...concurrently(checked),
    of: async (value: unknown) => checkResolvable(value),
    map: async (result: unknown, f: (value: unknown) => unknown) => checkResolvable(f(await result)),
    async map2(first: unknown, second: unknown, f: (first: unknown, second: unknown) => unknown): Promise<unknown> {
      observe(second);
      return checkResolvable(f(await first, await second));
    },
    flatMap: async (result: unknown, f: (value: unknown) => unknown) => f(await result),
    loop,
  } as Monad<PromiseEffect>;
}

/**
 * Runs async callbacks one at a time, in the container's order. It is a Monad, so it also suits `foldM`. Use it as it
 * is, or call it with options.
 *
 * @example
 * await traverse(arrays, sequentially, [1, 2], async (n) => n * 10);
 * // => [10, 20]
 * await foldM(
 *   arrays,
 *   sequentially({ signal: AbortSignal.timeout(500) }),
 *   [1, 2],
 *   0,
 *   async (sum, n) => sum + n,
 * );
 * // => 3
 */
export const sequentially: Monad<PromiseEffect> & ((options?: OptionsFor<SequentialOptions>) => Monad<PromiseEffect>) =
  /* @__PURE__ */ Object.assign((options?: OptionsFor<SequentialOptions>) => create(options), /* @__PURE__ */ create());
