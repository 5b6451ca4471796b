import { type Entry, type Foldable, foldLeft, foldMap, foldRight, type Shape, toArray } from "@wend/core";
import { arrayMonoid } from "@wend/kernel";
import * as fc from "fast-check";
import { assertEqual, assertThat, assertUnchanged, show } from "../runner/assertions.js";
import type { Law } from "../runner/law.js";
import { flatten, Marker } from "../runner/structure.js";
import { suite } from "../runner/suite.js";
import { type ContainerLawOptions, LARGE, samplesOf } from "../samples/samples.js";
import { writtenFoldLaws } from "./written-laws.js";

/** @internal What a walk visits. */
export function entriesIn(shape: Foldable, source: unknown): Entry[] {
  const entries: Entry[] = [];
  shape.walk(source, (element, key) => void entries.push([element, key]));
  return entries;
}

/** @internal Throws if a Marker sits in `source` and is not among `visited`, or is there more often than it sits. */
export function assertAllVisited(source: unknown, visited: readonly unknown[]): void {
  const held = flatten(source).filter((token) => token instanceof Marker);
  for (const element of held) {
    const count = (list: readonly unknown[]): number => list.filter((other) => other === element).length;
    assertThat(count(visited) > 0, `${show(element)} was never visited`);
    assertThat(count(visited) <= count(held), `${show(element)} was visited ${count(visited)} times`);
  }
}

/** The laws of a Foldable. {@link traversableLaws} includes them. */
export function foldableLaws<T extends Shape, E = unknown>(
  shape: Foldable<T>,
  options: ContainerLawOptions<T, E>,
): Law[];
export function foldableLaws(shape: Foldable, options: ContainerLawOptions<Shape>): Law[] {
  const { source, marked } = samplesOf(options);
  const { law } = suite("Foldable", options);
  const { elements, large } = options;
  const append = (list: Entry[], element: unknown, key: unknown): Entry[] => [...list, [element, key]];
  const laws = [
    law(
      "each element is visited once",
      "a walk visits every element of the container, and none twice.",
      { source: marked },
      ({ source }) => {
        if (elements) assertEqual(toArray(shape, source), [...elements(source)]);
        else assertAllVisited(source, toArray(shape, source));
      },
    ),
    law(
      "one order",
      "two walks visit the same elements, with the same keys, in the same order.",
      { source },
      ({ source }) => assertEqual(entriesIn(shape, source), entriesIn(shape, source)),
    ),
    law("the folds agree", "foldLeft, foldRight and foldMap see what the walk sees.", { source }, ({ source }) => {
      const walked = entriesIn(shape, source);
      assertEqual(foldLeft(shape, source, [], append), walked);
      assertEqual(foldRight(shape, source, [], append).reverse(), walked);
      assertEqual(
        foldMap(shape, arrayMonoid<Entry>(), source, (element, key): Entry[] => [[element, key]]),
        walked,
      );
    }),
    law(
      "the walk stops",
      "after the visitor returns true, it is not called again.",
      { source, stopAt: fc.nat(12) },
      ({ source, stopAt }) => {
        const count = toArray(shape, source).length;
        let calls = 0;
        shape.walk(source, () => ++calls > stopAt);
        assertEqual({ calls }, { calls: Math.min(count, stopAt + 1) });
      },
    ),
    law("the source is untouched", "walking does not change the container.", { source }, ({ source }) =>
      assertUnchanged(source, () => toArray(shape, source)),
    ),
  ];
  if (shape.pull) {
    laws.push(
      law(
        "pull agrees with walk",
        "pulling gives the elements and keys that a walk visits.",
        { source },
        ({ source }) => {
          const pulled = shape.pull?.(source);
          if (pulled) assertEqual([...{ [Symbol.iterator]: () => pulled }], entriesIn(shape, source));
        },
      ),
    );
  }
  if (shape.hold) {
    laws.push(
      law(
        "hold changes nothing",
        "hold gives what its function gives, and leaves the container as it was.",
        { source },
        ({ source }) =>
          assertUnchanged(source, () =>
            assertEqual(
              shape.hold?.(source, () => entriesIn(shape, source)),
              entriesIn(shape, source),
            ),
          ),
      ),
    );
  }
  if (large) {
    laws.push(
      law("stack safety", `a container of ${LARGE} elements can be folded from either end.`, {}, () => {
        const container = large(LARGE);
        const count = foldLeft(shape, container, 0, (n) => n + 1);
        assertThat(count > LARGE / 2, `\`large(${LARGE})\` has only ${count} elements`);
        assertEqual({ count: foldRight(shape, container, 0, (n) => n + 1) }, { count });
      }),
    );
  }
  return [...laws, ...writtenFoldLaws(shape, options)];
}
