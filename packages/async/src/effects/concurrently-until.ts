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
import { acceptingWithPaths, selectContents, trimmed, VoidResults } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { AsyncOptions, OptionsFor } from "@wend/quota";
import type { CallOptions } from "@wend/quota/internal";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import { Halt } from "../scheduler/halt.js";
import { schedule } from "../scheduler/schedule.js";
import { supplyElements } from "../sources/element-supply.js";
import { concurrently, type PromiseEffect } from "./concurrently.js";

/** Runs a supply whose `accept` gets each result, until one halts. Tells whether one did. */
function runUntilHalt(effect: Applicative, supply: Supply, options: CallOptions): Promise<boolean> {
  const halt = new Halt();
  const accept = (index: number, result: unknown, late?: boolean): void => {
    if (!late) supply.accept?.(index, result);
    if (effect.halts?.(checkResult(effect, result))) halt.now();
  };
  const start = (index: number, context: unknown): unknown => {
    const result = supply.start(index, context);
    // A result that needs no waiting must stop the next callback from starting, as a throw would.
    if (!isThenable(result) && endsWork(effect, result)) accept(index, result);
    return result;
  };
  return halt.ended(schedule({ ...supply, start, accept }, options));
}

function endsWork(effect: Applicative, result: unknown): boolean {
  return effect.expects?.test(result) === false || Boolean(effect.halts?.(result));
}

/** Combines the results that have arrived, in the container's order. */
async function collectUntil(
  effect: Applicative,
  contents: Contents,
  f: Callback,
  options: CallOptions,
): Promise<unknown> {
  const results: unknown[] = new Array(contents.elements.length);
  const accept = (index: number, result: unknown): void => {
    results[index] = trimmed(
      effect,
      contents,
      checkResult(effect, result, () => pathAt(contents, index)),
    );
  };
  const halted = await runUntilHalt(
    effect,
    { ...supplyElements(contents, [...contents.elements], f), accept },
    options,
  );
  const all: Contents = { ...contents, elements: results };
  const arrived = halted ? selectContents(all, Object.keys(results).map(Number)) : all;
  return checkResolvable(effect.collect(arrived, (result) => result));
}

async function consumeUntil(effect: Applicative, supply: Supply, options: CallOptions): Promise<unknown> {
  const results = new VoidResults(effect);
  await runUntilHalt(
    effect,
    acceptingWithPaths(supply, (index, result, path) => results.add(index, result, path)),
    options,
  );
  return checkResolvable(results.finish());
}

/**
 * {@link concurrently} for callbacks that report failure as a value. The first result to arrive that halts the effect,
 * such as an Err for `firstError`, is what the promise resolves to: nothing more starts, and running callbacks see
 * their `signal` abort.
 *
 * @example
 * const check = async (n: number) => (n > 0 ? ok(n) : err(`bad ${n}`));
 * await traverse(
 *   arrays,
 *   concurrentlyUntil(firstError, { concurrency: 2 }),
 *   [1, 0, 2],
 *   check,
 * );
 * // => err("bad 0")
 */
export function concurrentlyUntil<F extends Effect>(
  effect: Applicative<F>,
  options?: OptionsFor<AsyncOptions>,
): Applicative<LayerEffect<PromiseEffect, F>>;
export function concurrentlyUntil(effect: Applicative, options: CallOptions = {}): unknown {
  if (!effect?.halts) throw new MismatchError("an effect that halts, such as firstError", effect);
  return defineEffect({
    guard: concurrently(options).guard,
    collect: (contents, f) => collectUntil(effect, contents, f, options),
    consume: (supply) => consumeUntil(effect, supply, options),
  });
}
