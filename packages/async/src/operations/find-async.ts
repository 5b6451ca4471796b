import type { Callback, Contents } from "@wend/core";
import { none, type Option, some } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { RecordValue } from "@wend/record";
import { orderedRule } from "../scheduler/check-options.js";
import { Halt } from "../scheduler/halt.js";
import type { AsyncOptions, CallOptions, Given } from "../scheduler/options.js";
import { runSource } from "../sources/run-source.js";
import type { AnyVisitor, ElementVisitor, IfRecord, ReadySource, Source, SourceElement } from "../sources/source.js";
import { takeSource } from "../sources/take-source.js";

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

async function search(
  source: Source,
  contents: Contents | undefined,
  test: Callback,
  options: CallOptions,
  { wanted, ordered }: Goal,
): Promise<Option<unknown>> {
  const halt = new Halt();
  const unanswered = new Set<number>();
  let started = 0;
  /** Every element before this one has been answered. */
  let frontier = 0;
  let bestIndex = Infinity;
  let best: Option<unknown> = none;
  let certain = false;

  const answered = (index: number, element: unknown, answer: unknown): void => {
    if (certain) return;
    if (Boolean(answer) === wanted && index < bestIndex) [bestIndex, best] = [index, some(element)];
    unanswered.delete(index);
    while (frontier < started && !unanswered.has(frontier)) frontier++;
    certain = best.some && (!ordered || frontier > bestIndex);
    if (certain) halt.now();
  };

  const ask: Callback = (element, key, context) => {
    const index = started++;
    const answer = test(element, key, context);
    // An answer that needs no waiting must stop the next callback from starting.
    if (!isThenable(answer)) return answered(index, element, answer);
    unanswered.add(index);
    const failed = (error: unknown): void => {
      // A search in order would never have come to an element after a match.
      if (index < bestIndex) throw error;
    };
    return Promise.resolve(answer).then((arrived) => answered(index, element, arrived), failed);
  };

  await halt.ended(runSource(source, contents, ask, options, { goesOn: () => !best.some }));
  return best;
}

/**
 * The first element that passes an async test, as an Option. As soon as that is certain, the running tests see their
 * signal abort, and the source is closed. A test that fails rejects the search, unless it comes after a known match.
 *
 * @example
 * await findAsync(["down", "up", "up too"], async (mirror) => mirror.startsWith("up"), { concurrency: 2 }); // => some("up")
 */
export function findAsync<S extends ReadySource>(
  source: S,
  test: ElementVisitor<S, boolean | PromiseLike<boolean>>,
  options?: Given<FindOptions>,
): Promise<Option<SourceElement<S> & IfRecord<S, RecordValue<S>>>>;
export async function findAsync(
  source: Source,
  test: AnyVisitor,
  options: Given<FindOptions> = {},
): Promise<Option<unknown>> {
  const contents = takeSource(source, test, options, { ordered: orderedRule });
  return await search(source, contents, test as Callback, options, { wanted: true, ordered: options.ordered ?? true });
}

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
  options?: Given<AsyncOptions>,
): Promise<boolean>;
export async function existsAsync(source: Source, test: AnyVisitor, options: CallOptions = {}): Promise<boolean> {
  const contents = takeSource(source, test, options);
  return (await search(source, contents, test as Callback, options, { wanted: true, ordered: false })).some;
}

/** Tells whether every element passes an async test, and stops at the first that has not. Empty gives true. */
export function everyAsync<S extends ReadySource>(
  source: S,
  test: ElementVisitor<S, boolean | PromiseLike<boolean>>,
  options?: Given<AsyncOptions>,
): Promise<boolean>;
export async function everyAsync(source: Source, test: AnyVisitor, options: CallOptions = {}): Promise<boolean> {
  const contents = takeSource(source, test, options);
  return !(await search(source, contents, test as Callback, options, { wanted: false, ordered: false })).some;
}
