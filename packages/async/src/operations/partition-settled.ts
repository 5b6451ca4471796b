import {
  type ElementOf,
  type Filterable,
  type Filtered,
  type Fitting,
  type Foldable,
  type PresentValue,
  pathAt,
  type Shape,
} from "@wend/core";
import { contentsOf, rebuildKept } from "@wend/core/internal";
import { iterables } from "@wend/iterable";
import { type Issue, MismatchError, type Path } from "@wend/kernel";
import { mayBeShape } from "../sources/shape-first.js";
import type { IfShape, ShapeArgument, ShapeIn } from "../sources/shaped.js";
import type { ReadySource, SourceElement, SubsetOf } from "../sources/source.js";
import { shapeOf } from "../sources/take-source.js";
import type { Skipped } from "./map-settled.js";
import { refuseOverlooked } from "./overlooked-results.js";

/** What {@link partitionSettled} gives for Source `S`. */
export interface SettledParts<S> {
  /** The values of the successes, in the same kind of container. */
  readonly values: SubsetOf<S, PresentValue<SourceElement<S>>>;
  /** Each failure's reason, with its path. `formatIssues` prints them. */
  readonly issues: Issue<unknown>[];
  /** The path of each element whose callback never ran. */
  readonly skipped: Path[];
}

/** What {@link partitionSettled} gives for a shape. */
export interface ShapeParts<Values> extends Omit<SettledParts<unknown>, "values"> {
  /** The values of the successes: in the same container if the shape can filter, and else in an array. */
  readonly values: Values;
}

type Settled = PromiseSettledResult<unknown> | Skipped;

type OnlySettled<A> = NoInfer<[A] extends [Settled] ? unknown : { "~elements must be": Settled }>;

type ValuesOf<S, T extends Shape, D> = S extends { readonly filterable: true }
  ? Filtered<T, D, PresentValue<ElementOf<T, D>>>
  : PresentValue<ElementOf<T, D>>[];

/**
 * Splits what {@link mapSettled} or {@link allSettled} gave into the values, and the failures with their paths. It
 * takes a shape first too. If that cannot filter, `values` is an array, in order.
 *
 * @example
 * partitionSettled(
 *   await allSettled({ a: Promise.resolve(1), b: Promise.reject("no") }),
 * );
 * // => { values: { a: 1 }, issues: [{ path: ["b"], error: "no" }], skipped: [] }
 * const ids = focus(arrays, "id");
 * partitionSettled(
 *   ids,
 *   await allSettled(ids, [{ id: Promise.reject("no") }, { id: 2 }]),
 * );
 * // => { values: [2], issues: [{ path: [0, "id"], error: "no" }], skipped: [] }
 */
export function partitionSettled<
  S extends ReadySource,
  Z = unknown,
  D extends ShapeIn<Z>["Accepts"] = ShapeIn<Z>["Accepts"],
>(
  settledOrShape: (S & OnlySettled<SourceElement<S>>) | ShapeArgument<Z>,
  settled?: IfShape<Z, Fitting<ShapeIn<Z>, D> & OnlySettled<ElementOf<ShapeIn<Z>, D>>, unknown>,
): IfShape<Z, ShapeParts<ValuesOf<S, ShapeIn<Z>, D>>, SettledParts<S>>;
export function partitionSettled(...given: unknown[]): unknown {
  const [first, second] = given;
  const shaped = given.length > 1 && mayBeShape(first) && !(Symbol.iterator in first);
  const shape: Foldable & Partial<Filterable> = shaped ? first : (shapeOf(first) ?? iterables);
  const contents = contentsOf(shape, shaped ? second : first);
  const results = Array.from(contents.elements) as Settled[];
  if (shaped) refuseOverlooked(shape, second, results);
  const issues: Issue<unknown>[] = [];
  const skipped: Path[] = [];
  const fix = `pass what mapSettled or allSettled gave${shaped ? ", with a shape that selects the results themselves" : ""}`;
  const succeeded = (result: Settled, position: number): boolean => {
    if (result?.status === "fulfilled") return true;
    const path = pathAt(contents, position);
    if (result?.status === "rejected") issues.push({ path, error: result.reason });
    else if (result?.status === "skipped") skipped.push(path);
    else throw new MismatchError("a settled result", result, path, fix);
    return false;
  };
  const values = rebuildKept(
    shape.filterable && shape.open ? contents : { ...contents, rebuild: (kept) => kept },
    results,
    succeeded,
    (result) => (result as PromiseFulfilledResult<unknown>).value,
  );
  return { values, issues, skipped };
}
