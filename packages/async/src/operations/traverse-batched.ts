import { type ElementOf, type Fitting, pathAt, type Rebuilt, type Shape, type Traversable } from "@wend/core";
import { checkCallback, observeAll, open } from "@wend/core/internal";
import type { Path } from "@wend/kernel";
import type { AsyncContext, AsyncOptions, OptionsFor } from "@wend/quota";
import { checkOptions, concurrencyOfBatches, isLimit, type OptionRules, watcherOf } from "@wend/quota/internal";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import { schedule } from "../scheduler/schedule.js";
import { type BatchLimits, checkWeightOptions, Packer, weightRules } from "../sources/packer.js";
import { Distinct, dedupeRule } from "./dedupe.js";
import { type Loader, loadBatch } from "./load-batch.js";

/** The options of {@link traverseBatched}. `concurrency` and `onProgress` count batches. */
export interface BatchOptions<A = unknown> extends AsyncOptions {
  /** The most elements in one batch. By default there is one batch. */
  readonly size?: number | undefined;
  /** The most that one batch may weigh, by `weightOf`. An element that is heavier goes alone. */
  readonly maxWeight?: number | undefined;
  /** An element's weight, such as its tokens or its bytes. It needs `maxWeight`. */
  readonly weightOf?: ((element: A) => number) | undefined;
  /**
   * Loads equal elements once, and gives them all the same answer. `true` compares as a Map compares keys, and a
   * function gives the key to compare by.
   */
  readonly dedupe?: boolean | ((element: A) => unknown) | undefined;
}

/** The option of {@link traverseBatched} that gives an `M` for an element `A` that has no answer. */
export interface StandIn<A, M> {
  /** Gives a stand-in for an element that the loader's Map lacks, or for which its array has null or undefined. */
  readonly missing?: ((element: A) => M | PromiseLike<M>) | undefined;
}

/** What a loader gives for a batch of `A`s: an array in the same order, or a Map from element to answer. */
export type BatchAnswers<A, B> = readonly (B | PromiseLike<B>)[] | ReadonlyMap<A, B | PromiseLike<B>>;

/**
 * A Map in which an `A` can be looked up. Its keys may be of a wider type, as they are when `A` depends on a type
 * parameter.
 */
export type AnswersFor<A, B> = ReadonlyMap<unknown, B | PromiseLike<B>> & { has(key: A): boolean };

/** A loader for batches of `A`s that gives `Answers`. */
export type LoadMany<A, Answers> = (batch: A[], context: AsyncContext) => Answers | PromiseLike<Answers>;

/** It is a function, since a bundler keeps an object with a spread even if nothing uses it. */
const rules = (): OptionRules => ({
  concurrency: concurrencyOfBatches,
  size: ["a positive integer", isLimit, /^(max)?(batch|chunk)(Size)?$/i],
  ...weightRules,
  dedupe: dedupeRule,
  missing: ["a function that gives a stand-in", (value) => typeof value === "function", /^(onMissing|ifMissing)$/],
});

/** The elements to load, and for each element of the source the place of its answer. */
function elementsToLoad(
  elements: readonly unknown[],
  dedupe: BatchOptions["dedupe"],
): { wanted: unknown[]; places: number[] } {
  const wanted: unknown[] = [];
  const add = (element: unknown): number => wanted.push(element) - 1;
  const seen = new Distinct<number>(dedupe, new Map());
  const places = Array.from(elements, (element) => (dedupe ? seen.getOrAdd(element, add) : add(element)));
  return { wanted, places };
}

/** The position of each batch's first element. */
function startsOfBatches(elements: readonly unknown[], limits: BatchLimits): number[] {
  const packer = new Packer().limitBy(limits);
  const starts: number[] = [];
  for (let i = 0; i < elements.length; i++) if (packer.add(packer.weigh(elements[i]))) starts.push(i);
  return starts;
}

/**
 * Loads in batches, and puts what `missing` gives in the place of each null or undefined in the loader's array.
 *
 * @example
 * const loadNames = async (ids: number[]) =>
 *   ids.map((id) => (id === 1 ? "Ada" : null));
 * await traverseBatched(arrays, [1, 2], loadNames, { missing: (id) => `#${id}` });
 * // => ["Ada", "#2"]
 */
export function traverseBatched<
  T extends Shape,
  S extends T["Accepts"],
  B extends H | null | undefined,
  H,
  M extends H,
>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  loadMany: LoadMany<ElementOf<T, S>, readonly (B | PromiseLike<B>)[]>,
  options: OptionsFor<BatchOptions<NoInfer<ElementOf<T, S>>>, ElementOf<T, S>[], number> & {
    readonly missing: (element: NoInfer<ElementOf<T, S>>) => M | PromiseLike<M>;
  },
): Promise<Rebuilt<T, S, NonNullable<B> | M>>;
/**
 * Gathers the elements of any shape, calls `loadMany` once for each batch, and puts each answer in its element's
 * place. `loadMany` gives a Map from element to answer, or else an array in the order of its batch, which it must
 * then leave in that order. An answer may be a promise. An empty container makes no call.
 *
 * @example
 * const loadNames = async (ids: number[]) => ids.map((id) => `user ${id}`);
 * await traverseBatched(
 *   nest(records, arrays),
 *   { admin: [1], all: [1, 2] },
 *   loadNames,
 *   { size: 100, dedupe: true },
 * );
 * // => { admin: ["user 1"], all: ["user 1", "user 2"] }
 */
export function traverseBatched<T extends Shape, S extends T["Accepts"], B extends H, H, K, M extends H = never>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  loadMany: LoadMany<ElementOf<T, S>, BatchAnswers<K, B>>,
  options: OptionsFor<Omit<BatchOptions<NoInfer<ElementOf<T, S>>>, "dedupe">, ElementOf<T, S>[], number> & {
    readonly dedupe: (element: NoInfer<ElementOf<T, S>>) => NoInfer<K>;
  } & StandIn<NoInfer<ElementOf<T, S>>, M>,
): Promise<Rebuilt<T, S, B | M>>;
export function traverseBatched<T extends Shape, S extends T["Accepts"], B extends H, H, M extends H = never>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  loadMany: LoadMany<
    ElementOf<T, S>,
    BatchAnswers<NoInfer<ElementOf<T, S>>, B> | AnswersFor<NoInfer<ElementOf<T, S>>, B>
  >,
  options?: OptionsFor<BatchOptions<NoInfer<ElementOf<T, S>>>, ElementOf<T, S>[], number> &
    StandIn<NoInfer<ElementOf<T, S>>, M>,
): Promise<Rebuilt<T, S, B | M>>;
export function traverseBatched(
  shape: Traversable,
  source: unknown,
  loadMany: unknown,
  options: unknown = {},
): Promise<unknown> {
  return watcherOf(options as BatchOptions)(() => loadAll(shape, source, loadMany as Loader, options as BatchOptions));
}

async function loadAll(
  shape: Traversable,
  source: unknown,
  loadMany: Loader,
  options: BatchOptions & StandIn<unknown, unknown>,
): Promise<unknown> {
  const contents = open(shape, source, true);
  observeAll(contents.elements);
  checkCallback(loadMany);
  checkOptions(options, rules());
  checkWeightOptions(options);
  const { wanted, places } = elementsToLoad(contents.elements, options.dedupe);
  const starts = startsOfBatches(wanted, options);
  const total = starts.length;
  const answers: unknown[] = new Array(wanted.length);
  const batchAt = (index: number): unknown[] => wanted.slice(starts[index], starts[index + 1]);
  const start = (index: number, context: unknown): unknown => {
    const from = starts[index] as number;
    const path = (i: number): Path => pathAt(contents, places.indexOf(from + i));
    const batch = {
      elements: batchAt(index),
      dedupe: options.dedupe,
      missing: options.missing,
      name: `batch ${index + 1} of ${total}`,
      path,
    };
    return loadBatch(loadMany, batch, context as AsyncContext);
  };
  const accept = (index: number, loaded: unknown): void => {
    for (const [i, answer] of (loaded as unknown[]).entries()) answers[(starts[index] as number) + i] = answer;
  };
  await schedule(
    { total, has: (index) => index < total, peek: (index) => [batchAt(index), index], start, accept },
    options,
  );
  return checkResolvable(contents.rebuild(places.map((place) => answers[place])));
}
