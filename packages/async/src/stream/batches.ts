import { supplyFrom } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import type { AsyncOptions } from "@wend/quota";
import { checkOptions, isLimit, waitRule } from "@wend/quota/internal";
import { type ItemOf, iteratorOf, type Pullable, watchUnread } from "../sources/iterator-of.js";
import { checkWeightOptions, Packer, weightRules } from "../sources/packer.js";
import { Batcher } from "./batcher.js";
import { generatorLike } from "./generator-like.js";

/** The options of {@link batches}, for items `A`. */
export interface BatchesOptions<A = unknown> {
  /** Sends a part-filled batch this many milliseconds after its first item. By default a batch waits until it is full. */
  readonly maxWait?: number | undefined;
  /** The most that one batch may weigh, by `weightOf`. An item that is heavier goes alone. */
  readonly maxWeight?: number | undefined;
  /** An item's weight, such as its tokens or its bytes. It needs `maxWeight`. */
  readonly weightOf?: ((item: A) => number) | undefined;
}

/**
 * Groups the items of any iterable, async iterable or stream into arrays of at most `size`, in flat memory.
 * If the source fails, what was read is yielded first. A mistake rejects the first read.
 *
 * @example
 * await mapAsync(batches([1, 2, 3], 2), (batch) => batch.join("+"), {
 *   concurrency: 4,
 * });
 * // => ["1+2", "3"]
 * const byLength = { maxWeight: 4, weightOf: (word: string) => word.length };
 * await mapAsync(batches(["a", "bc", "def"], 10, byLength), (batch) =>
 *   batch.join("+"),
 * );
 * // => ["a+bc", "def"]
 */
export function batches<S extends Pullable>(
  source: S,
  size: number,
  options?: BatchesOptions<ItemOf<S>>,
): AsyncIterableIterator<ItemOf<S>[]>;
export function batches(
  source: Pullable,
  size: number,
  options: BatchesOptions<never> = {},
): AsyncIterableIterator<unknown> {
  watchUnread(source);
  const packer = new Packer();
  const batcher = new Batcher(
    (add) => {
      if (!isLimit(size)) throw new MismatchError("a positive integer as the size", size);
      checkOptions(options as AsyncOptions, { maxWait: waitRule, ...weightRules });
      checkWeightOptions(options);
      packer.limitBy({ size, maxWeight: options.maxWeight, weightOf: options.weightOf });
      return supplyFrom(iteratorOf(source), add);
    },
    packer,
    options?.maxWait ?? Infinity,
  );
  return generatorLike(
    () => batcher.read(),
    () => batcher.close(),
  );
}
