import {
  defineApply,
  type Effect,
  type Foldable,
  maximumNonEmpty,
  minimumNonEmpty,
  type NonEmpty,
  reduceLeft,
  reduceMap,
  reduceRight,
  type Shape,
  type Traversable,
  toArray,
  traverse,
  traverseNonEmpty,
} from "@wend/core";
import { arrayMonoid, orderingBy } from "@wend/kernel";
import * as fc from "fast-check";
import { assertEqual, assertThat } from "../runner/assertions.js";
import type { Law } from "../runner/law.js";
import { suite } from "../runner/suite.js";
import { type ContainerLawOptions, functionTo, samplesOf } from "../samples/samples.js";
import { compareLogged, logged, logging } from "../samples/test-effects.js";

/** The laws of a shape that is never empty. Run {@link foldableLaws} or {@link traversableLaws} as well. */
export function nonEmptyLaws<T extends Shape, E = unknown>(
  shape: Foldable<T> & NonEmpty,
  options: ContainerLawOptions<T, E>,
): Law[];
export function nonEmptyLaws(shape: Foldable & NonEmpty, options: ContainerLawOptions<Shape>): Law[] {
  const { source, callback } = samplesOf(options);
  const { law, same } = suite("NonEmpty", options);
  const pair = (a: unknown, b: unknown): unknown => [a, b];
  const laws = [
    law("never empty", "every container has at least one element.", { source }, ({ source }) =>
      assertThat(toArray(shape, source).length > 0, "It has no elements"),
    ),
    law(
      "reducing agrees with folding",
      "reduceLeft, reduceRight and reduceMap see what the walk sees.",
      { source },
      ({ source }) => {
        const all = toArray(shape, source);
        assertEqual(reduceLeft(shape, source, pair), all.reduce(pair));
        assertEqual(reduceRight(shape, source, pair), all.reduceRight(pair));
        assertEqual(
          reduceMap(shape, arrayMonoid(), source, (element) => [element]),
          all,
        );
      },
    ),
    law(
      "the first extreme wins",
      "the minimum and maximum are the first of the least and greatest elements.",
      { source, rank: functionTo(fc.nat(2)) },
      ({ source, rank }) => {
        const firstBy = (sign: number): unknown => toArray(shape, source).sort((a, b) => sign * (rank(a) - rank(b)))[0];
        assertEqual(
          [minimumNonEmpty(shape, source, orderingBy(rank)), maximumNonEmpty(shape, source, orderingBy(rank))],
          [firstBy(1), firstBy(-1)],
        );
      },
    ),
  ];
  if ("open" in shape) {
    const traversable = shape as Traversable & NonEmpty;
    const withNoOf = defineApply<Effect>({ map: logging.map, map2: logging.map2 });
    laws.push(
      law(
        "traverseNonEmpty agrees with traverse",
        "an effect with no `of` gives the same traversal.",
        { source, f: callback },
        ({ source, f }) =>
          compareLogged(same)(
            traverseNonEmpty(traversable, withNoOf, source, logged(f)),
            traverse(traversable, logging, source, logged(f)),
          ),
      ),
    );
  }
  return laws;
}
