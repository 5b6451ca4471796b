import { type PresentValue, pathAt } from "@wend/core";
import { rebuildKept } from "@wend/core/internal";
import { iterables } from "@wend/iterable";
import { type Issue, MismatchError, type Path } from "@wend/kernel";
import type { ReadySource, Source, SourceElement, SubsetOf } from "../sources/source.js";
import { shapeOf } from "../sources/take-source.js";
import type { Skipped } from "./map-settled.js";

/** What {@link partitionSettled} gives for Source `S`. */
export interface SettledParts<S> {
  /** The values of the successes, in the same kind of container. */
  readonly values: SubsetOf<S, PresentValue<SourceElement<S>>>;
  /** Each failure's reason, with its path. `formatIssues` prints them. */
  readonly issues: Issue<unknown>[];
  /** The path of each element whose callback never ran. */
  readonly skipped: Path[];
}

type Settled = PromiseSettledResult<unknown> | Skipped;

/**
 * Splits what {@link mapSettled} or {@link allSettled} gave into the values, and the failures with their paths.
 *
 * @example
 * partitionSettled(await allSettled({ a: Promise.resolve(1), b: Promise.reject("no") }));
 * // => { values: { a: 1 }, issues: [{ path: ["b"], error: "no" }], skipped: [] }
 */
export function partitionSettled<S extends ReadySource>(
  settled: S & NoInfer<[SourceElement<S>] extends [Settled] ? unknown : { "~elements must be": Settled }>,
): SettledParts<S>;
export function partitionSettled(settled: Source): unknown {
  const contents = (shapeOf(settled) ?? iterables).open(settled);
  const results = Array.from(contents.elements) as Settled[];
  const issues: Issue<unknown>[] = [];
  const skipped: Path[] = [];
  const succeeded = (result: Settled, position: number): boolean => {
    if (result?.status === "fulfilled") return true;
    const path = pathAt(contents, position);
    if (result?.status === "rejected") issues.push({ path, error: result.reason });
    else if (result?.status === "skipped") skipped.push(path);
    else throw new MismatchError("a settled result", result, path, "pass what mapSettled or allSettled gave");
    return false;
  };
  const values = rebuildKept(
    contents,
    results,
    succeeded,
    (result) => (result as PromiseFulfilledResult<unknown>).value,
  );
  return { values, issues, skipped };
}
