import { contextIn } from "@wend/async/internal";
import { MismatchError } from "@wend/kernel";
import { Batcher } from "./batching/batcher.js";
import { checkBatched } from "./batching/check-batched.js";
import { unlocated } from "./batching/unlocated.js";
import { BATCHED } from "./matching/matching.js";
import type { LookUpAnswer, LookUpLoader } from "./types/answers.js";
import type { Batched, BatchedFor, BatchedOptions } from "./types/batched-type.js";
import type { MapLoader } from "./types/look-up-options.js";

function loadInContext(batcher: Batcher, key: unknown, others: readonly unknown[]): Promise<unknown> {
  const last = others.at(-1);
  if (!(last instanceof AbortSignal)) return batcher.load(key, contextIn(others));
  return Promise.reject(unlocated(new MismatchError("a context", last, [], "pass { signal }")));
}

/**
 * Turns a loader of many keys into a function of one, for callers that do not know of each other, as GraphQL resolvers.
 * Calls that are made before the microtasks have drained share one query. Rows are matched as in a {@link lookUp}.
 *
 * The loader runs in the async context of the first caller, so make one such function for each request.
 *
 * @example
 * const queries: number[][] = [];
 * const findUsers = async (ids: number[]) => {
 *   queries.push(ids);
 *   return ids.map((id) => ({ id, name: `user ${id}` }));
 * };
 * const user = batched(findUsers, { by: "id" });
 * await Promise.all([user(1), user(2), user(1)]);
 * queries; // => [[1, 2]]
 */
export function batched<
  K,
  R extends LookUpAnswer = Map<unknown, unknown>,
  InOrder extends boolean = false,
  Many extends boolean | undefined = false,
  StandIn = never,
>(
  loader: LookUpLoader<K, R>,
  options: BatchedOptions<K, R, InOrder, Many, StandIn>,
): BatchedFor<K, R, InOrder, Many, StandIn>;
/** Turns a loader that answers with a Map into a function of one key. */
export function batched<K, R extends LookUpAnswer = Map<unknown, unknown>>(
  loader: LookUpLoader<K, R> & MapLoader<K, R>,
): BatchedFor<K, R>;
export function batched(loader: unknown, options: unknown = {}): unknown {
  const batcher = new Batcher(checkBatched(loader, options));
  const load = (key: unknown, ...others: unknown[]): Promise<unknown> =>
    others.length ? loadInContext(batcher, key, others) : batcher.load(key, undefined);
  const forget: Batched<unknown, unknown>["forget"] = (...given) =>
    given.length ? batcher.forget(given[0]) : batcher.forgetAll();
  return Object.assign(load, { forget, [BATCHED]: true });
}
