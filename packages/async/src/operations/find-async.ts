import type { Callback, ElementOf, Fitting, Foldable, Shape } from "@wend/core";
import { none, type Option, some } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { AsyncOptions } from "@wend/quota";
import { orderedRule } from "@wend/quota/internal";
import type { RecordValue } from "@wend/record";
import { Halt } from "../scheduler/halt.js";
import type { AfterShape, Noting } from "../sources/overloads.js";
import { toVisit } from "../sources/read-shape.js";
import { runSource, type Steer, startingWhile } from "../sources/run-source.js";
import { callOf } from "../sources/shape-first.js";
import type { ShapeOptions, ShapeVisitor } from "../sources/shaped.js";
import type { ElementVisitor, IfRecord, ReadySource, SourceElement, SourceOptions } from "../sources/source.js";
import { type Taken, withSource } from "../sources/take-source.js";

/** The options of {@link findAsync}. */
export interface FindOptions extends AsyncOptions {
  /** Gives the first match in the source's order, which is the default. With `false`, it gives the first to finish. */
  readonly ordered?: boolean | undefined;
}

/** What a search is for. */
interface Goal {
  /** The answer that makes an element a match. */
  readonly wanted: boolean;
  /** Whether a match must wait for the answers before it. */
  readonly ordered: boolean;
}

async function search(taken: Taken, { wanted, ordered }: Goal): Promise<Option<unknown>> {
  const halt = new Halt();
  /** The positions past the frontier that have been answered, and the one whose test is about to be called. */
  const early = new Set<number>();
  let latest = 0;
  /** Every element before this one has been answered. */
  let frontier = 0;
  let bestIndex = Infinity;
  let best: Option<unknown> = none;
  let certain = false;

  const answered = (index: number, element: unknown, answer: unknown): void => {
    if (certain) return;
    if (Boolean(answer) === wanted && index < bestIndex) [bestIndex, best] = [index, some(element)];
    if (index === frontier)
      do frontier++;
      while (early.delete(frontier));
    else early.add(index);
    certain = best.some && (!ordered || frontier > bestIndex);
    if (certain) halt.now();
  };

  const ask: Callback = (element, key, context) => {
    const index = latest;
    const answer = taken.f(element, key, context);
    // An answer that needs no waiting must stop the next callback from starting.
    if (!isThenable(answer)) return answered(index, element, answer);
    const failed = (error: unknown): void => {
      // A search in order would never have come to an element after a match.
      if (index < bestIndex) throw error;
    };
    return Promise.resolve(answer).then((arrived) => answered(index, element, arrived), failed);
  };

  const starting = (index: number): void => {
    latest = index;
  };
  const steer: Steer = (supply) => {
    const start = (index: number, context: unknown): unknown => {
      starting(index);
      return supply.start(index, context);
    };
    return startingWhile((index) => index < bestIndex, { ...supply, start });
  };
  await halt.ended(runSource({ ...taken, f: ask }, steer));
  return best;
}

/** The first element of any Foldable that passes an async test, as an Option. It stops as soon as that is certain. */
export function findAsync<T extends Shape, S extends T["Accepts"], First = unknown>(
  shape: Foldable<T> | Noting<First>,
  source: Fitting<T, S>,
  test: ShapeVisitor<T, S, boolean | PromiseLike<boolean>>,
  ...options: AfterShape<First, ShapeOptions<FindOptions, T, S>>
): Promise<Option<ElementOf<T, S>>>;
/**
 * The first element that passes an async test, as an Option. As soon as that is certain, the running tests see their
 * signal abort, and the source is closed. A test that fails rejects the search, unless it comes after a known match.
 *
 * @example
 * await findAsync(
 *   ["down", "up", "up too"],
 *   async (mirror) => mirror.startsWith("up"),
 *   { concurrency: 2 },
 * );
 * // => some("up")
 */
export function findAsync<S extends ReadySource>(
  source: S,
  test: ElementVisitor<S, boolean | PromiseLike<boolean>>,
  options?: SourceOptions<FindOptions, S>,
): Promise<Option<SourceElement<S> & IfRecord<S, RecordValue<S>>>>;
export function findAsync(...given: unknown[]): Promise<unknown> {
  const find = (taken: Taken<FindOptions>): Promise<unknown> =>
    search(taken, { wanted: true, ordered: taken.options.ordered ?? true });
  return withSource(callOf(given), find, toVisit, { ordered: orderedRule });
}

/** Tells whether some element of any Foldable passes an async test, and stops at the first that has. */
export function existsAsync<T extends Shape, S extends T["Accepts"], First = unknown>(
  shape: Foldable<T> | Noting<First>,
  source: Fitting<T, S>,
  test: ShapeVisitor<T, S, boolean | PromiseLike<boolean>>,
  ...options: AfterShape<First, ShapeOptions<AsyncOptions, T, S>>
): Promise<boolean>;
/**
 * Tells whether some element passes an async test, and stops as {@link findAsync} does at the first that has. Empty
 * gives false.
 *
 * @example
 * await existsAsync({ a: 1, b: 2 }, async (n) => n > 1); // => true
 */
export function existsAsync<S extends ReadySource>(
  source: S,
  test: ElementVisitor<S, boolean | PromiseLike<boolean>>,
  options?: SourceOptions<AsyncOptions, S>,
): Promise<boolean>;
export function existsAsync(...given: unknown[]): Promise<unknown> {
  return withSource(
    callOf(given),
    async (taken) => (await search(taken, { wanted: true, ordered: false })).some,
    toVisit,
  );
}

/** Tells whether every element of any Foldable passes an async test, and stops at the first that has not. */
export function everyAsync<T extends Shape, S extends T["Accepts"], First = unknown>(
  shape: Foldable<T> | Noting<First>,
  source: Fitting<T, S>,
  test: ShapeVisitor<T, S, boolean | PromiseLike<boolean>>,
  ...options: AfterShape<First, ShapeOptions<AsyncOptions, T, S>>
): Promise<boolean>;
/** Tells whether every element passes an async test, and stops at the first that has not. Empty gives true. */
export function everyAsync<S extends ReadySource>(
  source: S,
  test: ElementVisitor<S, boolean | PromiseLike<boolean>>,
  options?: SourceOptions<AsyncOptions, S>,
): Promise<boolean>;
export function everyAsync(...given: unknown[]): Promise<unknown> {
  return withSource(
    callOf(given),
    async (taken) => !(await search(taken, { wanted: false, ordered: false })).some,
    toVisit,
  );
}
