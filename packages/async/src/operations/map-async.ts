import { discardingValues } from "@wend/core/internal";
import { collectConcurrently } from "../effects/concurrently.js";
import type { AsyncOptions } from "../scheduler/options.js";
import { pullAll, pullValues } from "../sources/run-source.js";
import type { ElementVisitor, Mapped, ReadySource, SourceOptions } from "../sources/source.js";
import { type Taken, withSource } from "../sources/take-source.js";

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
  options?: SourceOptions<AsyncOptions, S>,
): Promise<Mapped<S, Awaited<R>>>;
export function mapAsync(source: unknown, f: unknown, options?: unknown): Promise<unknown> {
  return withSource([source, f, options], mapTaken);
}

function mapTaken({ source, contents, f, options }: Taken): Promise<unknown> {
  return contents ? collectConcurrently(options, contents, f) : pullValues(source, f, options);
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
  options?: SourceOptions<AsyncOptions, S>,
): Promise<void>;
export function forEachAsync(source: unknown, f: unknown, options?: unknown): Promise<unknown> {
  return withSource([source, f, options], visitTaken);
}

function visitTaken({ source, contents, f, options }: Taken): Promise<unknown> {
  return contents ? collectConcurrently(options, discardingValues(contents), f) : pullAll(source, f, options);
}
