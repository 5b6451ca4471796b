import type { Callback } from "@wend/core";
import type { AsyncContext } from "../scheduler/options.js";
import type { ItemOf, Pullable } from "../sources/iterator-of.js";
import { type Pump, type StreamOptions, startPump } from "./pump.js";

type Answer = IteratorResult<unknown, undefined>;

/**
 * Maps a source of any length with an async callback, and yields each value as soon as it may. Nothing starts until
 * the first value is asked for, and the work runs only a bounded way ahead of the reader. `break` closes the source and
 * aborts the running callbacks. After a failure, the values that were already due are yielded, and then it throws.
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
export function stream(
  source: Pullable,
  f: (...all: never[]) => unknown,
  options: StreamOptions = {},
): AsyncIterableIterator<unknown> {
  // Written by hand: an async generator cannot be closed while it waits for a value.
  const readers: ((answer: Answer | Promise<Answer>) => void)[] = [];
  let pump: Pump | undefined;
  /** Set when no more values will arrive. It gives what a reader gets in place of one. */
  let ending: (() => Answer | Promise<Answer>) | undefined;
  let closed = false;
  const done = (): Answer => ({ done: true, value: undefined });
  const serve = (): void => {
    while (readers.length && !closed && pump?.ready()) readers.shift()?.({ done: false, value: pump.take() });
    while (readers.length && ending) {
      readers.shift()?.(closed ? done() : ending());
      closed = true;
    }
  };
  const end = (how: () => Answer | Promise<Answer>): void => {
    ending ??= how;
    serve();
  };
  const fail = (error: unknown): void => end(() => Promise.reject(error));
  const begin = (signal?: AbortSignal): void => {
    try {
      pump = startPump(source, f as Callback, signal ? { signal } : options, serve);
      pump.ended.then(
        () => end(() => (options.signal?.aborted ? Promise.reject(options.signal.reason) : done())),
        fail,
      );
    } catch (error) {
      fail(error);
    }
  };
  let begun = false;
  return {
    [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
      return this;
    },
    next(): Promise<Answer> {
      if (!readers.length && !closed && pump?.ready()) return Promise.resolve({ done: false, value: pump.take() });
      return new Promise((resolve) => {
        readers.push(resolve);
        if (begun) return serve();
        begun = true;
        begin();
      });
    },
    async return(): Promise<Answer> {
      closed = true;
      end(done);
      // A source that was never read is closed too, by work that is cancelled from the start.
      if (!begun) begin(AbortSignal.abort());
      begun = true;
      pump?.cancel();
      await pump?.ended.catch(() => {});
      return done();
    },
  };
}
