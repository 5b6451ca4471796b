import { supplyFrom } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import type { AsyncOptions } from "@wend/quota";
import { checkOptions, isLimit, waitRule } from "@wend/quota/internal";
import { type ItemOf, iteratorOf, type Pullable, watchUnread } from "../sources/iterator-of.js";
import { Batcher } from "./batcher.js";
import { generatorLike } from "./generator-like.js";

/** The options of {@link batches}. */
export interface BatchesOptions {
  /** Sends a part-filled batch this many milliseconds after its first item. By default a batch waits until it is full. */
  readonly maxWait?: number | undefined;
}

/**
 * Groups the items of any iterable, async iterable or stream into arrays of `size`, in flat memory. The last may be
 * shorter. If the source fails, what was read is yielded first. A mistake rejects the first read.
 *
 * @example
 * await mapAsync(batches([1, 2, 3], 2), (batch) => batch.join("+"), { concurrency: 4 }); // => ["1+2", "3"]
 */
export function batches<S extends Pullable>(
  source: S,
  size: number,
  options?: BatchesOptions,
): AsyncIterableIterator<ItemOf<S>[]>;
export function batches(source: Pullable, size: number, options: BatchesOptions = {}): AsyncIterableIterator<unknown> {
  watchUnread(source);
  const batcher = new Batcher(
    (add) => {
      if (!isLimit(size)) throw new MismatchError("a positive integer as the size", size);
      checkOptions(options as AsyncOptions, { maxWait: waitRule });
      return supplyFrom(iteratorOf(source), add);
    },
    size,
    options?.maxWait ?? Infinity,
  );
  return generatorLike(
    () => batcher.read(),
    () => batcher.close(),
  );
}
