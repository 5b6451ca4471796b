import type { Shape } from "@wend/core";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import type { LawOptions } from "../runner/law.js";
import { Marker } from "../runner/structure.js";
import { arbitraryFrom, checkArbitrary } from "../runner/suite.js";

/** The options of the suites for shapes. */
export interface ContainerLawOptions<T extends Shape, E = unknown> extends LawOptions<T["Accepts"]> {
  /** Makes containers whose elements, and nothing else, come from `element`. */
  container(element: Arbitrary<E>): Arbitrary<T["Accepts"]>;
  /** For a container that cannot hold every value: the elements that it can. Callbacks then give only these. */
  readonly element?: Arbitrary<E> | undefined;
  /** For a container that merges equal elements, as a Set does: uses only callbacks that keep elements distinct. */
  readonly distinct?: boolean | undefined;
  /** Lists the elements that a container should have, in order. Without it, any one order is lawful. */
  elements?(container: T["Accepts"]): readonly unknown[];
  /** Builds a container of `size` elements, as deep as it can be, to check stack safety. */
  large?(size: number): T["Accepts"];
}

/** @internal */
export type Convert = (element: unknown) => unknown;

/** @internal What the laws of a shape draw from. */
export interface Samples {
  readonly element: Arbitrary<unknown>;
  readonly source: Arbitrary<unknown>;
  /** Containers whose elements are Markers, where they can be. */
  readonly marked: Arbitrary<unknown>;
  readonly callback: Arbitrary<Convert>;
}

/** @internal A range small enough that equal values turn up. */
export function smallInteger(): Arbitrary<number> {
  return fc.integer({ min: -99, max: 99 });
}

/** @internal */
export function marker(): Arbitrary<Marker> {
  return smallInteger().map((id) => new Marker(id));
}

/** @internal Pure functions of their first argument. Each prints as the table of its calls. */
export function functionTo<B>(
  output: Arbitrary<B>,
  allow?: () => (input: unknown, output: B) => void,
): Arbitrary<(input: unknown) => B> {
  return fc.func<[unknown], B>(output).map((generated) => {
    const inspect = allow?.();
    const calls = new Map<string, string>();
    const f = (input: unknown): B => {
      const result = generated(input);
      calls.set(fc.stringify(input), fc.stringify(result));
      inspect?.(input, result);
      return result;
    };
    return Object.assign(f, {
      [fc.toStringMethod]: () => `(${[...calls].map((call) => call.join(" => ")).join(", ")})`,
    });
  });
}

function keepingDistinct(): (input: unknown, output: unknown) => void {
  const inputs = new Map<unknown, unknown>();
  return (input, output) => {
    fc.pre(!inputs.has(output) || Object.is(inputs.get(output), input));
    inputs.set(output, input);
  };
}

/** @internal */
export function samplesOf(options: ContainerLawOptions<Shape>): Samples {
  const element = checkArbitrary(options?.element ?? smallInteger(), "element");
  const source = arbitraryFrom("container", options?.container, element);
  return {
    element,
    source,
    marked: options.element ? source : options.container(marker()),
    callback: functionTo(element, options.distinct ? keepingDistinct : undefined),
  };
}

/** @internal More than the call stack can hold. */
export const LARGE = 100_000;
