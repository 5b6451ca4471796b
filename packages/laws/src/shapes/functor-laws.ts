import { type Adaptable, type Contravariant, contramap, imap, type Mappable, map, type Shape } from "@wend/core";
import type { Arbitrary } from "fast-check";
import { assertUnchanged } from "../runner/assertions.js";
import type { Law, LawOptions } from "../runner/law.js";
import { suite } from "../runner/suite.js";
import { type ContainerLawOptions, type Convert, samplesOf } from "../samples/samples.js";

/** The options of the suites for shapes that need not be Foldable. */
export interface FunctorLawOptions<T extends Shape, E = unknown>
  extends LawOptions,
    Pick<ContainerLawOptions<T, E>, "container" | "element" | "distinct"> {
  /**
   * Turns a value into data that can be compared, given two elements to try it on. By default a function is called
   * with them, and anything else is compared as it is.
   */
  run?(subject: T["Accepts"], a: E, b: E): unknown;
}

type Adapt = (source: unknown, to: Convert, from: Convert) => unknown;

function callIfFunction(subject: unknown, a: unknown, b: unknown): unknown {
  return typeof subject === "function" ? subject(a, b) : subject;
}

/** All three classes have the laws of `imap`, each with the directions that it uses. */
function adaptingLaws(kind: string, verb: string, adapt: Adapt, options: FunctorLawOptions<Shape>): Law[] {
  const { source, callback, element } = samplesOf(options);
  const { law, same } = suite(kind, options);
  const run = options.run ?? callIfFunction;
  const trial: Record<"source" | "a" | "b", Arbitrary<unknown>> = { source, a: element, b: element };
  const itself: Convert = (value) => value;
  return [
    law("identity", `${verb} with no change gives an equal value.`, trial, ({ source, a, b }) =>
      same(run(adapt(source, itself, itself), a, b), run(source, a, b)),
    ),
    law(
      "composition",
      `${verb} twice equals ${verb} once with the composed functions.`,
      { ...trial, f: callback, g: callback },
      ({ source, a, b, f, g }) =>
        same(
          run(adapt(adapt(source, f, g), g, f), a, b),
          run(
            adapt(
              source,
              (value) => g(f(value)),
              (value) => g(f(value)),
            ),
            a,
            b,
          ),
        ),
    ),
    law("the source is untouched", `${verb} does not change its source.`, { source, f: callback }, ({ source, f }) =>
      assertUnchanged(source, () => adapt(source, f, f)),
    ),
  ];
}

/** The laws of a Functor. */
export function functorLaws<T extends Shape, E = unknown>(shape: Mappable<T>, options: FunctorLawOptions<T, E>): Law[];
export function functorLaws(shape: Mappable, options: FunctorLawOptions<Shape>): Law[] {
  return adaptingLaws("Functor", "map", (source, to) => map(shape, source, to), options);
}

/** The laws of a Contravariant. `container` makes the predicates, or whatever else takes the elements. */
export function contravariantLaws<T extends Shape, E = unknown>(
  shape: Contravariant<T>,
  options: FunctorLawOptions<T, E>,
): Law[];
export function contravariantLaws(shape: Contravariant, options: FunctorLawOptions<Shape>): Law[] {
  return adaptingLaws("Contravariant", "contramap", (source, _, from) => contramap(shape, source, from), options);
}

/** The laws of an Invariant. */
export function invariantLaws<T extends Shape, E = unknown>(
  shape: Adaptable<T>,
  options: FunctorLawOptions<T, E>,
): Law[];
export function invariantLaws(shape: Adaptable, options: FunctorLawOptions<Shape>): Law[] {
  return adaptingLaws("Invariant", "imap", (source, to, from) => imap(shape, source, to, from), options);
}
