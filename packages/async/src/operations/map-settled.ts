import type { Fitting, Rebuilt, Shape, Traversable } from "@wend/core";
import type { AsyncOptions } from "@wend/quota";
import { isLimit, type OptionRules } from "@wend/quota/internal";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import type { AfterSource, Noting } from "../sources/overloads.js";
import { toRebuild } from "../sources/read-shape.js";
import { pullValues, runSource, startingWhile } from "../sources/run-source.js";
import { callOf } from "../sources/shape-first.js";
import type { HoldingSettled, ShapeOptions, ShapeVisitor } from "../sources/shaped.js";
import type { ElementVisitor, Mapped, ReadySource, SourceOptions } from "../sources/source.js";
import { type Taken, withSource } from "../sources/take-source.js";
import { settling, settlingOptions } from "./settle.js";

/** The outcome of an element whose callback never ran. */
export interface Skipped {
  readonly status: "skipped";
}

/** The options of {@link mapSettled}. `onProgress` counts failures too. */
export interface SettledOptions extends AsyncOptions {
  /** After this many failures nothing more starts. The running callbacks finish, and the rest are skipped. */
  readonly stopAfter?: number | undefined;
}

const rules: OptionRules = { stopAfter: ["a positive integer", isLimit, /^max(Failures|Errors)$/] };

function orSkipped(settled: readonly unknown[]): unknown[] {
  return Array.from(settled, (result) => result ?? { status: "skipped" });
}

/** Puts a PromiseSettledResult in the place of each element of any shape. A failure stops nothing. */
export function mapSettled<T extends Shape, S extends T["Accepts"], R, H>(
  shape: Traversable<T, H> & HoldingSettled<H>,
  source: Fitting<T, S>,
  f: ShapeVisitor<T, S, R>,
  options?: ShapeOptions<AsyncOptions & { readonly stopAfter?: undefined }, T, S>,
): Promise<Rebuilt<T, S, PromiseSettledResult<Awaited<R>>>>;
/** With `stopAfter`, an element of the shape whose callback never ran is {@link Skipped}. */
export function mapSettled<T extends Shape, S extends T["Accepts"], R, H>(
  shape: Traversable<T, H> & HoldingSettled<H>,
  source: Fitting<T, S>,
  f: ShapeVisitor<T, S, R>,
  options?: ShapeOptions<SettledOptions, T, S>,
): Promise<Rebuilt<T, S, PromiseSettledResult<Awaited<R>> | Skipped>>;
/**
 * {@link mapAsync} where a failure stops nothing: each element gets a PromiseSettledResult, under its own key. It rejects
 * only for an abort, a mistake, or a source that fails. When `stopAfter` ends a source that is pulled, the source is
 * closed, and the result lists only the items that were started.
 *
 * @example
 * await mapSettled([1, 0, 2], async (n) => n || Promise.reject("zero"), {
 *   concurrency: 1,
 *   stopAfter: 1,
 * });
 * // => [
 * //      { status: "fulfilled", value: 1 },
 * //      { status: "rejected", reason: "zero" },
 * //      { status: "skipped" },
 * //    ]
 */
export function mapSettled<S extends ReadySource, R, Second = unknown>(
  source: S,
  f: ElementVisitor<S, R> | Noting<Second>,
  ...options: AfterSource<S, Second, SourceOptions<AsyncOptions & { readonly stopAfter?: undefined }, S>>
): Promise<Mapped<S, PromiseSettledResult<Awaited<R>>>>;
export function mapSettled<S extends ReadySource, R, Second = unknown>(
  source: S,
  f: ElementVisitor<S, R> | Noting<Second>,
  ...options: AfterSource<S, Second, SourceOptions<SettledOptions, S>>
): Promise<Mapped<S, PromiseSettledResult<Awaited<R>> | Skipped>>;
export function mapSettled(...given: unknown[]): Promise<unknown> {
  return withSource(callOf(given), settleTaken, toRebuild, rules);
}

async function settleTaken(taken: Taken<SettledOptions>): Promise<unknown> {
  const { source, contents, f } = taken;
  const { stopAfter = Infinity } = taken.options;
  const options = settlingOptions(taken.options, rules);
  let failures = 0;
  const goesOn = (): boolean => failures < stopAfter;
  const settle = settling(f, () => failures++);
  if (!contents) return orSkipped(await pullValues(source, settle, options, (supply) => startingWhile(goesOn, supply)));
  const settled: unknown[] = new Array(contents.elements.length);
  const accept = (index: number, result: unknown): void => {
    settled[index] = result;
  };
  await runSource({ ...taken, f: settle, options }, (supply) => startingWhile(goesOn, { ...supply, accept }));
  return checkResolvable(contents.rebuild(orSkipped(settled)));
}
