import {
  type Applicative,
  type Callback,
  type Contents,
  checkResult,
  defineEffect,
  type Effect,
  type LayerEffect,
  pathAt,
  type Supply,
} from "@wend/core";
import { selectContents } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import type { AsyncOptions } from "../scheduler/options.js";
import { schedule } from "../scheduler/schedule.js";
import { supplyElements } from "../sources/element-supply.js";
import { concurrently, type PromiseEffect } from "./concurrently.js";

/** Runs the supply until a result halts, and combines the results that have arrived, in the container's order. */
async function runUntil(
  effect: Applicative,
  supply: Supply,
  contents: Contents,
  options: AsyncOptions,
): Promise<unknown> {
  const results: unknown[] = new Array(supply.total ?? 0);
  let halt: Error | undefined;
  const accept = (index: number, result: unknown): void => {
    results[index] = checkResult(effect, result, () => pathAt(contents, index));
    if (!effect.halts?.(result)) return;
    halt = new DOMException("Another callback's result ended the traversal", "AbortError");
    throw halt;
  };
  const start = (index: number, context: unknown): unknown => {
    const result = supply.start(index, context);
    // A result that needs no waiting must stop the next callback from starting, as a throw would.
    if (!isThenable(result)) accept(index, result);
    return result;
  };
  let arrived: Contents = { ...contents, elements: results };
  try {
    await schedule({ ...supply, start, accept }, options);
  } catch (error) {
    if (!halt || error !== halt) throw error;
    arrived = selectContents(arrived, Object.keys(results).map(Number));
  }
  return checkResolvable(effect.collect(arrived, (result) => result));
}

/**
 * {@link concurrently} for callbacks that report failure as a value. The first result to arrive that halts the effect,
 * such as an Err for `firstError`, is what the promise resolves to: nothing more starts, and running callbacks see
 * their `signal` abort.
 *
 * @example
 * const check = async (n: number) => (n > 0 ? ok(n) : err(`bad ${n}`));
 * await traverse(arrays, concurrentlyUntil(firstError, { concurrency: 2 }), [1, 0, 2], check); // => err("bad 0")
 */
export function concurrentlyUntil<F extends Effect>(
  effect: Applicative<F>,
  options?: AsyncOptions,
): Applicative<LayerEffect<PromiseEffect, F>>;
export function concurrentlyUntil(effect: Applicative, options: AsyncOptions = {}): unknown {
  if (!effect?.halts) throw new MismatchError("an effect that halts, such as firstError", effect);
  return defineEffect({
    guard: concurrently(options).guard,
    collect: (contents: Contents, f: Callback) =>
      runUntil(effect, supplyElements(contents, [...contents.elements], f), contents, options),
    consume: (supply) => runUntil(effect, supply, { elements: [], rebuild: () => undefined }, options),
  });
}
