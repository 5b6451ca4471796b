import type { Fitting, Foldable, PresentValue, Shape } from "@wend/core";
import { type Option, some } from "@wend/kernel";
import type { AsyncContext, Given, OptionsFor } from "@wend/quota";
import { watcherOf } from "@wend/quota/internal";
import { checkKept } from "../sources/check-call.js";
import type { ItemOf, Pullable } from "../sources/iterator-of.js";
import type { AfterShape, Noting } from "../sources/overloads.js";
import { type Call, callOf } from "../sources/shape-first.js";
import type { ShapeOptions, ShapeVisitor } from "../sources/shaped.js";
import { type Answer, generatorLike } from "./generator-like.js";
import { type Mapping, type StreamOptions, startPump } from "./pump.js";
import { PumpReader } from "./pump-reader.js";
import { holdSource } from "./stream-source.js";

function streamOf(call: Call, choose: Mapping["choose"]): AsyncIterableIterator<unknown> {
  const [, , , given = {}] = call;
  const options = given as Given<StreamOptions>;
  const mapping = { open: holdSource(call), choose };
  const reader = new PumpReader(
    (onValue, signal) => startPump(mapping, signal ? { signal } : options, onValue),
    options,
  );
  const watch = watcherOf(options);
  const read = (endWait?: () => void): Promise<Answer> => reader.read(endWait);
  return generatorLike(
    () => watch(read),
    () => watch(() => reader.close()),
  );
}

/** Maps the elements of any Foldable with an async callback, and yields each value as soon as it may. */
export function stream<T extends Shape, S extends T["Accepts"], R, First = unknown>(
  shape: Foldable<T> | Noting<First>,
  source: Fitting<T, S>,
  f: ShapeVisitor<T, S, R>,
  ...options: AfterShape<First, ShapeOptions<StreamOptions, T, S>>
): AsyncIterableIterator<Awaited<R>>;
/**
 * Maps a source of any length with an async callback, and yields each value as soon as it may. Nothing starts until
 * the first value is asked for, and the work runs only a bounded way ahead of the reader. `break` closes the source and
 * aborts the running callbacks. After a failure, the values that were already due are yielded, and then it throws.
 * It has the methods of an async generator.
 *
 * @example
 * const doubled: number[] = [];
 * const results = stream([1, 2, 3], async (n) => n * 2, { concurrency: 2 });
 * for await (const n of results) doubled.push(n);
 * doubled; // => [2, 4, 6]
 */
export function stream<S extends Pullable, R>(
  source: S,
  f: (item: ItemOf<S>, index: number, context: AsyncContext) => R,
  options?: OptionsFor<StreamOptions, ItemOf<S>, number>,
): AsyncIterableIterator<Awaited<R>>;
export function stream(...given: unknown[]): AsyncIterableIterator<unknown> {
  return streamOf(callOf(given), some);
}

/** {@link stream} over any Foldable, with a callback that gives an Option. It yields the values that are present. */
export function streamFilterMap<
  T extends Shape,
  S extends T["Accepts"],
  R extends Option<unknown> | PromiseLike<Option<unknown>>,
  First = unknown,
>(
  shape: Foldable<T> | Noting<First>,
  source: Fitting<T, S>,
  f: ShapeVisitor<T, S, R>,
  ...options: AfterShape<First, ShapeOptions<StreamOptions, T, S>>
): AsyncIterableIterator<PresentValue<Awaited<R>>>;
/**
 * {@link stream} with a callback that gives an Option. It yields the values that are present.
 *
 * @example
 * const halves = streamFilterMap(
 *   [1, 2, 3, 4],
 *   async (n) => (n % 2 ? none : some(n / 2)),
 *   { concurrency: 2 },
 * );
 * await mapAsync(halves, String); // => ["1", "2"]
 */
export function streamFilterMap<S extends Pullable, R extends Option<unknown> | PromiseLike<Option<unknown>>>(
  source: S,
  f: (item: ItemOf<S>, index: number, context: AsyncContext) => R,
  options?: OptionsFor<StreamOptions, ItemOf<S>, number>,
): AsyncIterableIterator<PresentValue<Awaited<R>>>;
export function streamFilterMap(...given: unknown[]): AsyncIterableIterator<unknown> {
  return streamOf(callOf(given), checkKept);
}
