import type { Callback } from "@wend/core";
import { discardingValues } from "@wend/core/internal";
import { collectConcurrently } from "../effects/concurrently.js";
import type { AsyncOptions, CallOptions, Given } from "../scheduler/options.js";
import { pullAll, pullValues } from "../sources/run-source.js";
import type { AnyVisitor, ElementVisitor, Mapped, ReadySource, Source } from "../sources/source.js";
import { takeSource } from "../sources/take-source.js";

/**
 * Maps with an async callback, and gives back the same kind of container. Other iterables, async iterables and streams
 * are pulled only as there is room, and give an array in the order pulled. It fails as {@link concurrently} does.
 *
 * @example
 * await mapAsync({ a: 1, b: 2 }, async (n) => n * 10, { concurrency: 4 }); // => { a: 10, b: 20 }
 */
export function mapAsync<S extends ReadySource, R>(
  source: S,
  f: ElementVisitor<S, R>,
  options?: Given<AsyncOptions>,
): Promise<Mapped<S, Awaited<R>>>;
export async function mapAsync(source: Source, f: AnyVisitor, options: CallOptions = {}): Promise<unknown> {
  const contents = takeSource(source, f, options);
  return await (contents
    ? collectConcurrently(options, contents, f as Callback)
    : pullValues(source, f as Callback, options));
}

/**
 * {@link mapAsync} that keeps no values, so an endless source runs in flat memory.
 *
 * @example
 * const seen: number[] = [];
 * await forEachAsync(new Set([1, 2]), async (n) => seen.push(n), { concurrency: 1 });
 * seen; // => [1, 2]
 */
export function forEachAsync<S extends ReadySource>(
  source: S,
  f: ElementVisitor<S, unknown>,
  options?: Given<AsyncOptions>,
): Promise<void>;
export async function forEachAsync(source: Source, f: AnyVisitor, options: CallOptions = {}): Promise<void> {
  const contents = takeSource(source, f, options);
  await (contents
    ? collectConcurrently(options, discardingValues(contents), f as Callback)
    : pullAll(source, f as Callback, options));
}
