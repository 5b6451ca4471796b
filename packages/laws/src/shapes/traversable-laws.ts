import { constant, foldMap, identity, layer, map, type Shape, type Traversable, traverse } from "@wend/core";
import { arrayMonoid, none, type Option, some } from "@wend/kernel";
import * as fc from "fast-check";
import { assertEqual } from "../runner/assertions.js";
import type { Law } from "../runner/law.js";
import { suite } from "../runner/suite.js";
import { type ContainerLawOptions, samplesOf } from "../samples/samples.js";
import { compareLogged, failing, type Logged, logged, logging } from "../samples/test-effects.js";
import { foldableLaws } from "./foldable-laws.js";
import { overrideLaws } from "./override-laws.js";
import { rebuildLaws } from "./rebuild-laws.js";
import { writtenTraversalLaws } from "./written-laws.js";

/**
 * The laws of a Traversable, with those of a Foldable: the textbook equations, what Wend's effects rely on, and that
 * each overridden member agrees with its default. A `traverse` of the author's own, which Wend does not call when it
 * has `open`, must agree with `open`. So must that of an fp-ts or Fantasy Land instance.
 *
 * @example
 * import * as fc from "fast-check";
 * const laws = traversableLaws(arrays, {
 *   container: (element) => fc.array(element),
 *   seed: 1,
 * });
 * for (const law of laws) await law.check();
 */
export function traversableLaws<T extends Shape, E = unknown>(
  shape: Traversable<T>,
  options: ContainerLawOptions<T, E>,
): Law[];
export function traversableLaws(shape: Traversable, options: ContainerLawOptions<Shape>): Law[] {
  const { source, callback } = samplesOf(options);
  const { law, same } = suite("Traversable", options);
  const sameLogged = compareLogged(same);
  return [
    law("identity", "traversing with no effect and no change gives an equal container.", { source }, ({ source }) =>
      same(
        traverse(shape, identity, source, (element) => element),
        source,
      ),
    ),
    law("purity", "traversing with an effect's `of` equals `of` of the container.", { source }, ({ source }) =>
      sameLogged(
        traverse(shape, logging, source, (element) => logging.of(element)),
        logging.of(source),
      ),
    ),
    law(
      "composition",
      "two traversals in a row equal one with the two effects layered.",
      { source, f: callback, g: callback },
      ({ source, f, g }) =>
        compareLogged(sameLogged)(
          logging.map(traverse(shape, logging, source, logged(f)), (middle) =>
            traverse(shape, logging, middle, logged(g)),
          ),
          traverse(shape, layer(logging, logging), source, (element) => logging.map(logged(f)(element), logged(g))),
        ),
    ),
    law(
      "naturality",
      "changing the effect after a traversal equals changing it in each callback.",
      { source, f: callback, fails: fc.func(fc.nat(9)) },
      ({ source, f, fails }) => {
        const change = (result: unknown): Option<unknown> => {
          const [log, value] = result as Logged;
          return log.some((element) => fails(element) === 9) ? none : some(value);
        };
        const after = change(traverse(shape, logging, source, logged(f)));
        const within = traverse(shape, failing, source, (element) => change(logged(f)(element))) as Option<unknown>;
        if (after.some && within.some) same(after.value, within.value);
        else assertEqual(after, within);
      },
    ),
    law(
      "map agrees with traverse",
      "map equals traversing with no effect, and makes the same calls.",
      { source, f: callback },
      ({ source, f }) => {
        const recording = (run: (visit: (element: unknown, key: unknown) => unknown) => unknown): Logged => {
          const calls: unknown[] = [];
          return [calls, run((element, key) => calls.push([element, key]) && f(element))];
        };
        sameLogged(
          recording((visit) => map(shape, source, visit)),
          recording((visit) => traverse(shape, identity, source, visit)),
        );
      },
    ),
    law(
      "foldMap agrees with traverse",
      "foldMap equals traversing with a constant effect.",
      { source },
      ({ source }) => {
        const list = (element: unknown): unknown[] => [element];
        assertEqual(
          foldMap(shape, arrayMonoid(), source, list),
          traverse(shape, constant(arrayMonoid()), source, list),
        );
      },
    ),
    ...rebuildLaws(shape, options),
    ...overrideLaws(shape, options),
    ...writtenTraversalLaws(shape, options),
    ...foldableLaws(shape, options),
  ];
}
