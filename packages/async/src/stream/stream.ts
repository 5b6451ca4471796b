import type { Callback, PresentValue } from "@wend/core";
import { type Option, some } from "@wend/kernel";
import { watcherOf } from "../scheduler/entrance.js";
import type { AsyncContext, Given, OptionsFor } from "../scheduler/options.js";
import { checkKept } from "../sources/check-call.js";
import { type ItemOf, type Pullable, watchUnread } from "../sources/iterator-of.js";
import type { AnyVisitor } from "../sources/source.js";
import { generatorLike } from "./generator-like.js";
import { type Mapping, type StreamOptions, startPump } from "./pump.js";
import { PumpReader } from "./pump-reader.js";

function streamOf(source: Pullable, mapping: Mapping, options: Given<StreamOptions>): AsyncIterableIterator<unknown> {
  watchUnread(source);
  const reader = new PumpReader(
    (onValue, signal) => startPump(source, mapping, signal ? { signal } : options, onValue),
    options,
  );
  const watch = watcherOf(options);
  return generatorLike(
    () => watch(() => reader.read()),
    () => reader.close(),
  );
}

/**
 * Maps a source of any length with an async callback, and yields each value as soon as it may. Nothing starts until
 * the first value is asked for, and the work runs only a bounded way ahead of the reader. `break` closes the source and
 * aborts the running callbacks. After a failure, the values that were already due are yielded, and then it throws.
 * It has the methods of an async generator.
 *
 * @example
 * const doubled: number[] = [];
 * for await (const n of stream([1, 2, 3], async (n) => n * 2, { concurrency: 2 })) doubled.push(n);
 * doubled; // => [2, 4, 6]
 */
export function stream<S extends Pullable, R>(
  source: S,
  f: (item: ItemOf<S>, index: number, context: AsyncContext) => R,
  options?: OptionsFor<StreamOptions, ItemOf<S>, number>,
): AsyncIterableIterator<Awaited<R>>;
export function stream(
  source: Pullable,
  f: AnyVisitor,
  options: Given<StreamOptions> = {},
): AsyncIterableIterator<unknown> {
  return streamOf(source, { f: f as Callback, choose: some }, options);
}

/**
 * {@link stream} with a callback that gives an Option. It yields the values that are present.
 *
 * @example
 * const halves = streamFilterMap([1, 2, 3, 4], async (n) => (n % 2 ? none : some(n / 2)), { concurrency: 2 });
 * await mapAsync(halves, String); // => ["1", "2"]
 */
export function streamFilterMap<S extends Pullable, R extends Option<unknown> | PromiseLike<Option<unknown>>>(
  source: S,
  f: (item: ItemOf<S>, index: number, context: AsyncContext) => R,
  options?: OptionsFor<StreamOptions, ItemOf<S>, number>,
): AsyncIterableIterator<PresentValue<Awaited<R>>>;
export function streamFilterMap(
  source: Pullable,
  f: AnyVisitor,
  options: Given<StreamOptions> = {},
): AsyncIterableIterator<unknown> {
  return streamOf(source, { f: f as Callback, choose: (answer, index) => checkKept(answer, () => [index]) }, options);
}
