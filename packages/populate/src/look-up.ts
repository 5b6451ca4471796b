import { makeLookUp } from "./populating/check-look-up.js";
import type { LookUpAnswer, LookUpLoader } from "./types/answers.js";
import type { LookUpFor, LookUpFrom, LookUpKey, LookUpOptions, MapLoader } from "./types/look-up-options.js";

/**
 * Describes a field for {@link populate}: its key is at `from`, and `loader` gives its row. `from` is a property of the
 * same object, a list of properties for a key of several columns, or a function of the object. An array of keys gives
 * an array of rows. A key that is null, undefined or absent gives null.
 *
 * `loader` gets distinct keys, and is never called with none. It answers with a Map, or with an array, which needs `by`
 * or `inOrder`. A key with no row is an error, unless there is `missing` or `many`.
 *
 * @example
 * const findUsers = async (ids: number[]) =>
 *   [{ id: 1, name: "Ada" }].filter(({ id }) => ids.includes(id));
 * const author = lookUp("authorId", findUsers, {
 *   by: "id",
 *   missing: () => null,
 * });
 * const posts = await populate([{ authorId: 1 }, { authorId: 2 }], { author });
 * posts.map((post) => post.author?.name); // => ["Ada", undefined]
 */
export function lookUp<
  O,
  const From,
  K = LookUpKey<O, From>,
  R extends LookUpAnswer = Map<unknown, unknown>,
  InOrder extends boolean = false,
  Many extends boolean | undefined = false,
  StandIn = never,
  Drop extends "drop" | object = never,
  D = unknown,
  Inner = never,
>(
  from: From & LookUpFrom<O>,
  loader: LookUpLoader<K, R>,
  options: LookUpOptions<K, R, InOrder, Many, StandIn, Drop, D, Inner>,
): LookUpFor<O, From, K, R, InOrder, Many, StandIn, Drop, D, Inner>;
/** Describes a field whose key is at `from`, and whose row is in the Map that `loader` gives. */
export function lookUp<O, const From, K = LookUpKey<O, From>, R extends LookUpAnswer = Map<unknown, unknown>>(
  from: From & LookUpFrom<O>,
  loader: LookUpLoader<K, R> & MapLoader<K, R>,
): LookUpFor<O, From, K, R>;
/** Describes a field that holds a key, which is replaced by the row that `loader` gives. */
export function lookUp<
  K,
  R extends LookUpAnswer = Map<unknown, unknown>,
  InOrder extends boolean = false,
  Many extends boolean | undefined = false,
  StandIn = never,
  Drop extends "drop" | object = never,
  D = unknown,
  Inner = never,
>(
  loader: LookUpLoader<K, R>,
  options: LookUpOptions<K, R, InOrder, Many, StandIn, Drop, D, Inner>,
): LookUpFor<unknown, undefined, K, R, InOrder, Many, StandIn, Drop, D, Inner>;
/** Describes a field that holds a key, which is replaced by its row in the Map that `loader` gives. */
export function lookUp<K, R extends LookUpAnswer = Map<unknown, unknown>>(
  loader: LookUpLoader<K, R> & MapLoader<K, R>,
): LookUpFor<unknown, undefined, K, R>;
export function lookUp(...given: unknown[]): unknown {
  return makeLookUp(given);
}
