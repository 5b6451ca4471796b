import type { ElementOf, Rebuilt, Shape, Traversable } from "@wend/core";
import { open } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import {
  type AsyncContext,
  type AsyncOptions,
  checkCallback,
  checkLimit,
  checkOption,
  checkOptions,
} from "../scheduler/options.js";
import { schedule } from "../scheduler/schedule.js";

/** The options of {@link traverseBatched}. `concurrency` and `onProgress` count batches. */
export interface BatchOptions<A = unknown> extends AsyncOptions {
  /** The most elements in one batch. By default there is one batch. */
  readonly size?: number | undefined;
  /**
   * Loads equal elements once, and gives them all the same answer. `true` compares as a Map compares keys, and a
   * function gives the key to compare by.
   */
  readonly dedupe?: boolean | ((element: A) => unknown) | undefined;
}

/** The elements to load, and for each element of the source the place of its answer. */
function elementsToLoad(
  elements: readonly unknown[],
  dedupe: BatchOptions["dedupe"],
): { wanted: unknown[]; places: number[] } {
  const wanted: unknown[] = [];
  const seen = new Map<unknown, number>();
  const places = Array.from(elements, (element) => {
    if (!dedupe) return wanted.push(element) - 1;
    const key = dedupe === true ? element : dedupe(element);
    if (!seen.has(key)) seen.set(key, wanted.push(element) - 1);
    return seen.get(key) as number;
  });
  return { wanted, places };
}

/**
 * Gathers the elements of any shape, calls `loadMany` once for each batch, and puts each answer in its element's
 * place. `loadMany` must give one answer for each element, in the same order. An empty container makes no call.
 *
 * @example
 * const loadNames = async (ids: number[]) => ids.map((id) => `user ${id}`);
 * await traverseBatched(nest(records, arrays), { admin: [1], all: [1, 2] }, loadNames, { size: 100, dedupe: true });
 * // => { admin: ["user 1"], all: ["user 1", "user 2"] }
 */
export function traverseBatched<T extends Shape, S extends T["Accepts"], B extends H, H>(
  shape: Traversable<T, H>,
  source: S,
  loadMany: (batch: ElementOf<T, S>[], context: AsyncContext) => readonly B[] | PromiseLike<readonly B[]>,
  options?: BatchOptions<NoInfer<ElementOf<T, S>>>,
): Promise<Rebuilt<T, S, B>>;
export async function traverseBatched(
  shape: Traversable,
  source: unknown,
  loadMany: (batch: unknown[], context: AsyncContext) => unknown,
  options: BatchOptions = {},
): Promise<unknown> {
  checkCallback(loadMany);
  checkOptions(options);
  checkLimit(options, "size");
  checkOption(options, "dedupe", "boolean or a function", ["boolean", "function"].includes(typeof options.dedupe));
  const { elements, rebuild } = open(shape, source);
  const { wanted, places } = elementsToLoad(elements, options.dedupe);
  const size = Math.max(1, Math.min(options.size ?? Infinity, wanted.length));
  const total = Math.ceil(wanted.length / size);
  const answers: unknown[] = new Array(wanted.length);
  const accept = (batch: number, loaded: unknown): void => {
    const count = Math.min(size, wanted.length - batch * size);
    const whose = `from loadMany for batch ${batch + 1} of ${total}`;
    if (!Array.isArray(loaded)) throw new MismatchError(`an array ${whose}`, loaded);
    if (loaded.length !== count)
      throw new MismatchError(`${count} ${count === 1 ? "answer" : "answers"} ${whose}`, loaded.length);
    for (let i = 0; i < count; i++) answers[batch * size + i] = loaded[i];
  };
  const start = (batch: number, context: unknown): unknown =>
    loadMany(wanted.slice(batch * size, (batch + 1) * size), context as AsyncContext);
  await schedule({ total, has: (batch) => batch < total, start, accept }, options);
  return checkResolvable(rebuild(places.map((place) => answers[place])));
}
