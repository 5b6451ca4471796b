import {
  type Callback,
  type ElementOf,
  type Filterable,
  type Filtered,
  type Fitting,
  type PresentValue,
  pathAt,
  type Shape,
} from "@wend/core";
import { filteredByOptions, filteredByTest } from "@wend/core/internal";
import { none, type Option, some } from "@wend/kernel";
import type { AsyncOptions } from "@wend/quota";
import type { CallOptions } from "@wend/quota/internal";
import type { SomeKeys } from "@wend/record";
import { collectConcurrently } from "../effects/concurrently.js";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import { checkKept } from "../sources/check-call.js";
import type { Pullable } from "../sources/iterator-of.js";
import type { AfterShape, AfterSource, Noting } from "../sources/overloads.js";
import { toFilter } from "../sources/read-shape.js";
import { pullAll, runSource } from "../sources/run-source.js";
import { callOf } from "../sources/shape-first.js";
import type { ShapeOptions, ShapeVisitor } from "../sources/shaped.js";
import type {
  ElementVisitor,
  ReadySource,
  SameKind,
  SourceElement,
  SourceOptions,
  SubsetOf,
  Unchecked,
} from "../sources/source.js";
import { type Taken, withSource } from "../sources/take-source.js";

/** Some of the elements of Source `S`, in the same kind of container. */
export type Subset<S> = S extends readonly (infer A)[]
  ? A[]
  : S extends Pullable
    ? SameKind<S, SourceElement<S>>
    : string extends keyof S
      ? SomeKeys<S, SourceElement<S>>
      : { -readonly [K in keyof S]?: S[K] };

/** Pulls a source, and lists what `choose` keeps of each item and its answer. */
async function pullKept(
  source: unknown,
  f: Callback,
  options: CallOptions,
  choose: (answer: unknown, item: unknown, index: number) => Option<unknown>,
): Promise<unknown[]> {
  // A Map lets go of each item that is dropped.
  const kept = new Map<number, unknown>();
  const start: Callback = (item, index, context) => {
    kept.set(index as number, item);
    return f(item, index, context);
  };
  const accept = (index: number, answer: unknown): void => {
    const chosen = choose(answer, kept.get(index), index);
    if (chosen.some) kept.set(index, chosen.value);
    else kept.delete(index);
  };
  await pullAll({ source, f: start, options }, (supply) => ({ ...supply, accept }));
  return [...kept].sort(([a], [b]) => a - b).map(([, item]) => item);
}

/**
 * Keeps the elements of any Filterable that pass an async test, in order.
 *
 * @example
 * await filterAsync(nest(records, arrays), { a: [1, 2] }, async (n) => n > 1);
 * // => { a: [2] }
 */
export function filterAsync<T extends Shape, S extends T["Accepts"], First = unknown>(
  shape: Filterable<T> | Noting<First>,
  source: Fitting<T, S>,
  test: ShapeVisitor<T, S, boolean | PromiseLike<boolean>>,
  ...options: AfterShape<First, ShapeOptions<AsyncOptions, T, S>>
): Promise<Filtered<T, S, ElementOf<T, S>>>;
/**
 * Keeps the elements that pass an async test, in order and in the same kind of container.
 *
 * @example
 * await filterAsync(new Map([["a", 1], ["b", 2]]), async (n) => n > 1);
 * // => new Map([["b", 2]])
 */
export function filterAsync<S extends ReadySource>(
  source: S,
  test: ElementVisitor<S, boolean | PromiseLike<boolean>>,
  options?: SourceOptions<AsyncOptions, S>,
): Promise<Subset<S> & Unchecked<S>>;
export function filterAsync(...given: unknown[]): Promise<unknown> {
  return withSource(callOf(given), keepPassing, toFilter);
}

function keepPassing({ source, contents, f, options }: Taken): Promise<unknown> {
  if (contents) return collectConcurrently(options, { ...filteredByTest(contents), keep: Boolean }, f);
  return pullKept(source, f, options, (passed, item) => (passed ? some(item) : none));
}

/** Maps the elements of any Filterable with an async callback that gives an Option, and keeps the present values. */
export function filterMapAsync<
  T extends Shape,
  S extends T["Accepts"],
  R extends Option<H> | PromiseLike<Option<H>>,
  H,
  First = unknown,
>(
  shape: Filterable<T, H> | Noting<First>,
  source: Fitting<T, S>,
  f: ShapeVisitor<T, S, R>,
  ...options: AfterShape<First, ShapeOptions<AsyncOptions, T, S>>
): Promise<Filtered<T, S, PresentValue<Awaited<R>>>>;
/**
 * Maps with an async callback that gives an Option, and keeps the values that are present, in order and in the same
 * kind of container.
 *
 * @example
 * await filterMapAsync({ a: 1, b: 2 }, async (n) =>
 *   n > 1 ? some(n * 10) : none,
 * );
 * // => { b: 20 }
 */
export function filterMapAsync<
  S extends ReadySource,
  R extends Option<unknown> | PromiseLike<Option<unknown>>,
  Second = unknown,
>(
  source: S,
  f: ElementVisitor<S, R> | Noting<Second>,
  ...options: AfterSource<S, Second, SourceOptions<AsyncOptions, S>>
): Promise<SubsetOf<S, PresentValue<Awaited<R>>> & Unchecked<S>>;
export function filterMapAsync(...given: unknown[]): Promise<unknown> {
  return withSource(callOf(given), keepPresent, toFilter);
}

async function keepPresent(taken: Taken): Promise<unknown> {
  const { source, contents, f, options } = taken;
  if (!contents) return await pullKept(source, f, options, (answer, _item, index) => checkKept(answer, () => [index]));
  const answers: unknown[] = new Array(contents.elements.length);
  const accept = (index: number, answer: unknown): void => {
    answers[index] = checkKept(answer, () => pathAt(contents, index));
  };
  await runSource(taken, (supply) => ({ ...supply, accept }));
  return checkResolvable(filteredByOptions(contents).rebuild(answers));
}
