import { type Callback, type PresentValue, pathAt } from "@wend/core";
import { filteredByOptions, filteredByTest } from "@wend/core/internal";
import { none, type Option, some } from "@wend/kernel";
import type { SomeKeys } from "@wend/record";
import { collectConcurrently } from "../effects/concurrently.js";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import type { AsyncOptions, CallOptions, Given } from "../scheduler/options.js";
import { checkKept } from "../sources/check-call.js";
import type { Pullable } from "../sources/iterator-of.js";
import { pullAll, runSource } from "../sources/run-source.js";
import type {
  AnyVisitor,
  ElementVisitor,
  ReadySource,
  SameKind,
  Source,
  SourceElement,
  SubsetOf,
} from "../sources/source.js";
import { takeSource } from "../sources/take-source.js";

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
  // A Map keeps the order of pulling, and lets go of each item that is dropped.
  const kept = new Map<unknown, unknown>();
  const start: Callback = (item, index, context) => {
    kept.set(index, item);
    return f(item, index, context);
  };
  const accept = (index: number, answer: unknown): void => {
    const chosen = choose(answer, kept.get(index), index);
    if (chosen.some) kept.set(index, chosen.value);
    else kept.delete(index);
  };
  await pullAll(source, start, options, { accept });
  return [...kept.values()];
}

/**
 * Keeps the elements that pass an async test, in order and in the same kind of container.
 *
 * @example
 * await filterAsync(new Map([["a", 1], ["b", 2]]), async (n) => n > 1); // => new Map([["b", 2]])
 */
export function filterAsync<S extends ReadySource>(
  source: S,
  test: ElementVisitor<S, boolean | PromiseLike<boolean>>,
  options?: Given<AsyncOptions>,
): Promise<Subset<S>>;
export async function filterAsync(source: Source, test: AnyVisitor, options: CallOptions = {}): Promise<unknown> {
  const contents = takeSource(source, test, options);
  const ask = test as Callback;
  if (contents) return await collectConcurrently(options, { ...filteredByTest(contents), keep: Boolean }, ask);
  return await pullKept(source, ask, options, (passed, item) => (passed ? some(item) : none));
}

/**
 * Maps with an async callback that gives an Option, and keeps the values that are present, in order and in the same
 * kind of container.
 *
 * @example
 * await filterMapAsync({ a: 1, b: 2 }, async (n) => (n > 1 ? some(n * 10) : none)); // => { b: 20 }
 */
export function filterMapAsync<S extends ReadySource, R extends Option<unknown> | PromiseLike<Option<unknown>>>(
  source: S,
  f: ElementVisitor<S, R>,
  options?: Given<AsyncOptions>,
): Promise<SubsetOf<S, PresentValue<Awaited<R>>>>;
export async function filterMapAsync(source: Source, f: AnyVisitor, options: CallOptions = {}): Promise<unknown> {
  const contents = takeSource(source, f, options);
  if (!contents)
    return await pullKept(source, f as Callback, options, (answer, _item, index) => checkKept(answer, () => [index]));
  const answers: unknown[] = new Array(contents.elements.length);
  const accept = (index: number, answer: unknown): void => {
    answers[index] = checkKept(answer, () => pathAt(contents, index));
  };
  await runSource(source, contents, f as Callback, options, { accept });
  return checkResolvable(filteredByOptions(contents).rebuild(answers));
}
