import type { Callback } from "@wend/core";
import { filteredByTest } from "@wend/core/internal";
import type { SomeKeys } from "@wend/record";
import { collectConcurrently } from "../effects/concurrently.js";
import type { AsyncOptions } from "../scheduler/options.js";
import type { Pullable } from "../sources/iterator-of.js";
import { pullAll } from "../sources/pull.js";
import type { AnyVisitor, ElementVisitor, ReadySource, SameKind, Source, SourceElement } from "../sources/source.js";
import { takeSource } from "../sources/take-source.js";

/** Some of the elements of Source `S`, in the same kind of container. */
export type Subset<S> = S extends readonly (infer A)[]
  ? A[]
  : S extends Pullable
    ? SameKind<S, SourceElement<S>>
    : string extends keyof S
      ? SomeKeys<S, SourceElement<S>>
      : { -readonly [K in keyof S]?: S[K] };

/**
 * Keeps the elements that pass an async test, in order and in the same kind of container.
 *
 * @example
 * await filterAsync(new Map([["a", 1], ["b", 2]]), async (n) => n > 1); // => new Map([["b", 2]])
 */
export function filterAsync<S extends ReadySource>(
  source: S,
  test: ElementVisitor<S, boolean | PromiseLike<boolean>>,
  options?: AsyncOptions,
): Promise<Subset<S>>;
export async function filterAsync(source: Source, test: AnyVisitor, options: AsyncOptions = {}): Promise<unknown> {
  const contents = takeSource(source, test, options);
  const ask = test as Callback;
  if (contents) return await collectConcurrently(options, { ...filteredByTest(contents), keep: Boolean }, ask);
  // A Map keeps the order of pulling, and lets go of each item that fails.
  const kept = new Map<unknown, unknown>();
  const start: Callback = (item, index, context) => {
    kept.set(index, item);
    return ask(item, index, context);
  };
  await pullAll(source, start, options, (index, passed) => passed || kept.delete(index));
  return [...kept.values()];
}
