import { type Invalid, type Issues, isResult, type Result, type Validation } from "@wend/kernel";
import { checkCallback, isInvalid } from "@wend/kernel/internal";
import type { Callback, Expectation } from "../classes/applicative.js";
import type { ErrorOf, PresentValue } from "../classes/plain-data.js";
import type { ElementOf, Filtered, Fitting, Shape, Visitor } from "../classes/shape.js";
import type { Filterable } from "../classes/traversable.js";
import { holding } from "../engine/read-source.js";
import { runCallbacks } from "../engine/run-callbacks.js";
import { filteredByTest, openFilterable, rebuildKept } from "./filtered-contents.js";

type Outcome = Result<unknown, unknown> | Validation<unknown, unknown>;

const expects: Expectation = {
  name: "a Result",
  test: (result) => isResult(result) || isInvalid(result),
};

function inside(outcome: Outcome): unknown {
  if (outcome.ok) return outcome.value;
  return "error" in outcome ? outcome.error : outcome.issues;
}

/**
 * Splits a container into the elements that pass a test and those that fail it, with one call for each.
 *
 * @example
 * partition(arrays, [1, 2, 3], (n) => n > 1); // => [[2, 3], [1]]
 */
export function partition<T extends Shape, S extends T["Accepts"]>(
  shape: Filterable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): [passed: Filtered<T, S, ElementOf<T, S>>, failed: Filtered<T, S, ElementOf<T, S>>];
export function partition(shape: Filterable, source: unknown, test: Callback): unknown {
  const contents = openFilterable(shape, source);
  const sides = [filteredByTest(contents), filteredByTest(contents, false)];
  const answers = holding(shape, source, () => runCallbacks(contents, checkCallback(test)));
  return sides.map((side) => side.rebuild(answers));
}

/**
 * Maps each element to a Result, and splits the container into the values and the errors. The error of a
 * Validation is its list of issues.
 *
 * @example
 * partitionMap(records, { a: 1, b: -1 }, (n) => (n > 0 ? ok(n) : err("low")));
 * // => [{ a: 1 }, { b: "low" }]
 */
export function partitionMap<T extends Shape, S extends T["Accepts"], R extends Result<H, H>, H>(
  shape: Filterable<T, H>,
  source: Fitting<T, S>,
  f: Visitor<T, S, R>,
): [values: Filtered<T, S, PresentValue<R>>, errors: Filtered<T, S, ErrorOf<R>>];
export function partitionMap<
  T extends Shape,
  S extends T["Accepts"],
  R extends Result<H, H> | Validation<H, unknown>,
  H,
>(
  shape: Filterable<T, H>,
  source: Fitting<T, S>,
  f: Visitor<T, S, R>,
): [
  values: Filtered<T, S, PresentValue<R>>,
  errors: Filtered<T, S, ErrorOf<R> | (R extends Invalid<infer E> ? Issues<E> : never)>,
];
export function partitionMap(shape: Filterable, source: unknown, f: Callback): unknown {
  const contents = openFilterable(shape, source);
  const results = holding(shape, source, () => runCallbacks(contents, checkCallback(f), { expects })) as Outcome[];
  return [true, false].map((wanted) => rebuildKept(contents, results, (result) => result.ok === wanted, inside));
}
