import { type Callback, traverse, traverseVoid } from "@wend/core";
import { concurrently } from "../effects/concurrently.js";
import { type AsyncOptions, checkCallback } from "../scheduler/options.js";
import { pullAll, pullValues } from "../sources/pull.js";
import { type SameKind, type Source, type SourceVisitor, shapeOf } from "../sources/source.js";

/**
 * Maps with an async callback, and gives back the same kind of container. Other iterables, async iterables and streams
 * are pulled only as there is room, and give an array in the order pulled. It fails as {@link concurrently} does.
 *
 * @example
 * await mapAsync({ a: 1, b: 2 }, async (n) => n * 10, { concurrency: 4 }); // => { a: 10, b: 20 }
 */
export function mapAsync<S extends Source, R>(
  source: S,
  f: SourceVisitor<S, R>,
  options?: AsyncOptions,
): Promise<SameKind<S, Awaited<R>>>;
export async function mapAsync(
  source: Source,
  f: (...all: never[]) => unknown,
  options: AsyncOptions = {},
): Promise<unknown> {
  checkCallback(f);
  const shape = shapeOf(source);
  return shape
    ? traverse(shape, concurrently(options), source, f as Callback)
    : pullValues(source, f as Callback, options);
}

/**
 * {@link mapAsync} that keeps no values, so an endless source runs in flat memory.
 *
 * @example
 * const seen: number[] = [];
 * await forEachAsync(new Set([1, 2]), async (n) => seen.push(n), { concurrency: 1 });
 * seen; // => [1, 2]
 */
export function forEachAsync<S extends Source>(
  source: S,
  f: SourceVisitor<S, unknown>,
  options?: AsyncOptions,
): Promise<void>;
export async function forEachAsync(
  source: Source,
  f: (...all: never[]) => unknown,
  options: AsyncOptions = {},
): Promise<void> {
  checkCallback(f);
  const shape = shapeOf(source);
  return shape
    ? traverseVoid(shape, concurrently(options), source, f as Callback)
    : pullAll(source, f as Callback, options);
}
