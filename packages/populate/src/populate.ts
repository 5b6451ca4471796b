import type { ElementOf, Fitting, Shape, Traversable } from "@wend/core";
import { runPopulate } from "./populating/run-populate.js";
import type { PopulatedIn, PopulateOptions, PopulateSecond, PopulateThird } from "./types/arguments.js";
import type { Describing } from "./types/description.js";
import type { Populated } from "./types/populated.js";

/**
 * Gives a copy of `source` with looked-up fields added. The description mirrors the data: a {@link lookUp} sets its
 * field, and a plain object goes into that part. Arrays are passed through at any level, and a part that is missing or
 * null stays as it is. An entry that is `false` or `undefined` is skipped. A shape may come first, and options last.
 *
 * The lookUps at one depth that have the same loader share one call, and no loader waits for an unrelated one. A key
 * is asked for once, and nothing is cached between calls of `populate`.
 *
 * @example
 * const findPrices = async (skus: string[]) =>
 *   new Map(skus.map((sku) => [sku, sku.length]));
 * const order = { lines: [{ sku: "tea" }] };
 * await populate(order, { lines: { price: lookUp("sku", findPrices) } });
 * // => { lines: [{ sku: "tea", price: 3 }] }
 */
export function populate<S, D>(source: S, description: Describing<S, D>): Promise<Populated<S, D>>;
/**
 * Adds looked-up fields, as `populate(source, description, options)`, or to each element of a shape, as
 * `populate(shape, source, description)`.
 */
// One signature serves both. The first of two overloads would fix the types of the lookUps in the other's description,
// and a mistake would be reported at the call and not at its entry.
export function populate<S, B, D, H, T extends Shape = never>(
  sourceOrShape: S | Traversable<T, H>,
  descriptionOrSource: PopulateSecond<T, S, B>,
  optionsOrDescription: PopulateThird<T, B, D>,
): Promise<[T] extends [never] ? Populated<S, B> : PopulatedIn<T, B, D>>;
/** Adds looked-up fields to each element of a shape. */
export function populate<T extends Shape, S extends T["Accepts"], D, H>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  description: Describing<ElementOf<T, S>, D>,
  options: PopulateOptions<D> | undefined,
): Promise<PopulatedIn<T, S, D>>;
export function populate(...given: unknown[]): Promise<unknown> {
  return runPopulate(given);
}
