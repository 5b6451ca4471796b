import type { Fitting, Foldable, Rebuilt, Shape, Traversable, Yielding } from "@wend/core";
import { discardingValues } from "@wend/core/internal";
import type { AsyncOptions } from "@wend/quota";
import { collectConcurrently, type PromiseEffect } from "../effects/concurrently.js";
import type { AfterShape, AfterSource, Noting } from "../sources/overloads.js";
import { toRebuild, toVisit } from "../sources/read-shape.js";
import { pullAll, pullValues } from "../sources/run-source.js";
import { callOf } from "../sources/shape-first.js";
import type { ShapeOptions, ShapeVisitor } from "../sources/shaped.js";
import type { ElementVisitor, Mapped, ReadySource, SourceOptions } from "../sources/source.js";
import { type Taken, withSource } from "../sources/take-source.js";

/**
 * Maps the elements of any shape with an async callback, under one limit, and puts each value in its element's place.
 *
 * @example
 * await mapAsync(
 *   focus(arrays, "sku"),
 *   [{ sku: "pen" }],
 *   async (sku) => sku.length,
 * );
 * // => [{ sku: 3 }]
 */
export function mapAsync<
  T extends Shape,
  S extends T["Accepts"],
  R extends Yielding<PromiseEffect, H>,
  H,
  First = unknown,
>(
  shape: Traversable<T, H> | Noting<First>,
  source: Fitting<T, S>,
  f: ShapeVisitor<T, S, R>,
  ...options: AfterShape<First, ShapeOptions<AsyncOptions, T, S>>
): Promise<Rebuilt<T, S, Awaited<R>>>;
/**
 * Maps with an async callback, and gives back the same kind of container. Other iterables, async iterables and streams
 * are pulled only as there is room, and give an array in the order pulled. It fails as {@link concurrently} does.
 *
 * @example
 * await mapAsync({ a: 1, b: 2 }, async (n) => n * 10, { concurrency: 4 });
 * // => { a: 10, b: 20 }
 */
export function mapAsync<S extends ReadySource, R, Second = unknown>(
  source: S,
  f: ElementVisitor<S, R> | Noting<Second>,
  ...options: AfterSource<S, Second, SourceOptions<AsyncOptions, S>>
): Promise<Mapped<S, Awaited<R>>>;
export function mapAsync(...given: unknown[]): Promise<unknown> {
  return withSource(callOf(given), mapTaken, toRebuild);
}

/** @internal */
export function mapTaken({ source, contents, f, options }: Taken): Promise<unknown> {
  return contents ? collectConcurrently(options, contents, f) : pullValues(source, f, options);
}

/** Runs an async callback on each element of any Foldable, and keeps no values. The source may be endless. */
export function forEachAsync<T extends Shape, S extends T["Accepts"], First = unknown>(
  shape: Foldable<T> | Noting<First>,
  source: Fitting<T, S>,
  f: ShapeVisitor<T, S, unknown>,
  ...options: AfterShape<First, ShapeOptions<AsyncOptions, T, S>>
): Promise<void>;
/**
 * {@link mapAsync} that keeps no values, so an endless source runs in flat memory.
 *
 * @example
 * const seen: number[] = [];
 * await forEachAsync(new Set([1, 2]), async (n) => seen.push(n), {
 *   concurrency: 1,
 * });
 * seen; // => [1, 2]
 */
export function forEachAsync<S extends ReadySource>(
  source: S,
  f: ElementVisitor<S, unknown>,
  options?: SourceOptions<AsyncOptions, S>,
): Promise<void>;
export function forEachAsync(...given: unknown[]): Promise<unknown> {
  return withSource(callOf(given), visitTaken, toVisit);
}

function visitTaken(taken: Taken): Promise<unknown> {
  const { contents, f, options } = taken;
  return contents ? collectConcurrently(options, discardingValues(contents), f) : pullAll(taken);
}
