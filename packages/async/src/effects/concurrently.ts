import { type Applicative, type Callback, type Contents, defineEffect, type Effect } from "@wend/core";
import { nothing, rebuildingOnce } from "@wend/core/internal";
import type { AsyncContext, AsyncOptions, OptionsFor } from "@wend/quota";
import type { CallOptions } from "@wend/quota/internal";
import { checkOptions, watcherOf } from "@wend/quota/internal";
import { allAtOnce, needsNoSchedule } from "../scheduler/all-at-once.js";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import { schedule } from "../scheduler/schedule.js";
import { supplyElements } from "../sources/element-supply.js";

/** Whatever `await` turns into an `A`. `PromiseLike` asks for more, and so refuses neverthrow's ResultAsync. */
export interface Thenable<A> {
  readonly then: (onValue: (value: A) => unknown, onError: (reason: unknown) => unknown) => unknown;
}

/** The types of {@link concurrently} and {@link sequentially}. */
export interface PromiseEffect extends Effect {
  Accepts: this["Item"] | Thenable<this["Item"]>;
  Context: AsyncContext;
  Value: Awaited<this["Source"]>;
  Wrapped: Promise<this["Item"]>;
}

/** @internal Runs `f` over opened contents with checked options, and rebuilds them. */
export async function collectConcurrently(options: CallOptions, contents: Contents, f: Callback): Promise<unknown> {
  let values = [...contents.elements];
  const supply = supplyElements(contents, values, f);
  // `Promise.all` keeps every value, so it will not do for an operation that discards them.
  if (!contents.keep && needsNoSchedule(values.length, options))
    values = await allAtOnce(supply, values.length, options);
  else await schedule(contents.keep === nothing ? { ...supply, accept: undefined } : supply, options);
  return checkResolvable(contents.rebuild(values));
}

/** It uses `return await`, since returning the promise itself would drop the caller from an error's stack trace. */
async function guard(run: () => unknown, cleanUp?: () => unknown): Promise<unknown> {
  try {
    return await run();
  } finally {
    if (cleanUp) await cleanUp();
  }
}

/**
 * Runs async callbacks at the same time, up to a limit. They start in the container's order, and each value lands in
 * its element's place. After the first failure or an abort nothing new starts, and running callbacks see their
 * `signal` abort. The limit applies to each traversal by itself, so one effect value can be shared and nested.
 *
 * @example
 * await traverse(
 *   records,
 *   concurrently({ concurrency: 2 }),
 *   { a: 1, b: 2 },
 *   async (n) => n * 10,
 * );
 * // => { a: 10, b: 20 }
 */
export function concurrently(options: OptionsFor<AsyncOptions> = {}): Applicative<PromiseEffect> {
  checkOptions(options);
  return defineEffect({
    // `bind` adds no stack frame, as an arrow function would, and a stack trace shows only ten.
    collect: rebuildingOnce(collectConcurrently.bind(undefined, options)),
    guard: options.limiter ? (run, cleanUp) => watcherOf(options)(() => guard(run, cleanUp)) : guard,
    consume: (supply) => schedule(supply, options),
    gather: (supply, finish) => schedule(supply, options).then(finish),
  });
}
