import type { Callback } from "@wend/core";
import { observe } from "@wend/core/internal";
import { isSetLike } from "@wend/kernel/internal";
import type { AsyncContext } from "../scheduler/options.js";
import type { ItemOf, Pullable } from "../sources/iterator-of.js";
import { hearErrors } from "../sources/node-stream.js";
import type { AnyVisitor } from "../sources/source.js";
import { generatorLike } from "./generator-like.js";
import { type StreamOptions, startPump } from "./pump.js";
import { PumpReader } from "./pump-reader.js";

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
  options?: StreamOptions,
): AsyncIterableIterator<Awaited<R>>;
export function stream(source: Pullable, f: AnyVisitor, options: StreamOptions = {}): AsyncIterableIterator<unknown> {
  // Nothing reads the source before the first value is asked for, and what is in it may fail by then.
  hearErrors(source);
  if (Array.isArray(source) || isSetLike(source)) source.forEach(observe);
  const reader = new PumpReader(
    (onValue, signal) => startPump(source, f as Callback, signal ? { signal } : options, onValue),
    options,
  );
  return generatorLike(
    () => reader.read(),
    () => reader.close(),
  );
}
