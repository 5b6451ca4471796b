import {
  type Contents,
  identity,
  keyAt,
  type Shape,
  type Traversable,
  toArray,
  traverse,
  traverseVoid,
} from "@wend/core";
import { none, some } from "@wend/kernel";
import * as fc from "fast-check";
import { assertEqual, assertUnchanged } from "../runner/assertions.js";
import type { Law } from "../runner/law.js";
import { suite } from "../runner/suite.js";
import { type ContainerLawOptions, LARGE, samplesOf } from "../samples/samples.js";
import { deferring, failing } from "../samples/test-effects.js";
import { entriesIn } from "./foldable-laws.js";

/** Values that careless code takes for "absent", flattens, or cannot find. */
function awkwardValues(): unknown[] {
  return [undefined, null, [], [[1], 2], Number.NaN, 0, false, "", { value: 1, children: [] }, "__proto__"];
}

/** @internal */
export function keysIn(contents: Contents): unknown[] {
  return Array.from(contents.keys ?? contents.elements, (_, position) => keyAt(contents, position));
}

/** @internal A container's keys as they should outlast a change. A focus's hold the container, so their paths stand in. */
export function lastingKeys(shape: Traversable, container: unknown): unknown[] {
  return keysIn(shape.open(container)).map((key) => (shape.pathOf ? shape.pathOf(key) : key));
}

/** @internal What Wend's effects rely on when they take a container apart and rebuild it. */
export function rebuildLaws(shape: Traversable, options: ContainerLawOptions<Shape>): Law[] {
  const { source, callback } = samplesOf(options);
  const { law, same } = suite("Traversable", options);
  const { large } = options;
  /** Checks that the callback's values come back in order, and gives the rebuilt container. */
  const assertLands = (container: unknown, valueAt: (position: number, element: unknown) => unknown): unknown => {
    const values: unknown[] = [];
    const rebuilt = traverse(
      shape,
      identity,
      container,
      (element) => values[values.push(valueAt(values.length, element)) - 1],
    );
    assertEqual(toArray(shape, rebuilt), values);
    return rebuilt;
  };
  const laws = [
    law(
      "each value lands in its place",
      "the rebuilt container holds each callback's value once, in order.",
      { source, f: callback },
      ({ source, f }) => {
        assertLands(source, (position) => (options.element ? f(position) : `value ${position}`));
      },
    ),
    law(
      "keys are consistent",
      "a walk, a traversal and the rebuilt container give the same keys.",
      { source, f: callback },
      ({ source, f }) => {
        const keys = keysIn(shape.open(source));
        assertEqual(
          entriesIn(shape, source).map(([, key]) => key),
          keys,
        );
        assertEqual(lastingKeys(shape, traverse(shape, identity, source, f)), lastingKeys(shape, source));
      },
    ),
    law(
      "the source is untouched",
      "traversing does not change the container.",
      { source, f: callback },
      ({ source, f }) =>
        assertUnchanged(
          source,
          () => traverse(shape, identity, source, f),
          () => toArray(shape, source),
        ),
    ),
    law(
      "rebuilds are independent",
      "rebuilding again changes neither the first result nor the second.",
      { source, f: callback, g: callback },
      ({ source, f, g }) => {
        const { elements, rebuild } = shape.open(source);
        const [first, second] = [Array.from(elements, f), Array.from(elements, g)];
        const earlier = rebuild(first);
        assertUnchanged(
          earlier,
          () => same(rebuild([...second]), shape.open(source).rebuild([...second])),
          () => toArray(shape, earlier),
        );
      },
    ),
    law(
      "early exit",
      "a fail-fast effect calls back up to the failure, and no further.",
      { source, failAt: fc.nat(12) },
      ({ source, failAt }) => {
        const expected = Math.min(toArray(shape, source).length, failAt + 1);
        for (const run of [traverse, traverseVoid] as const) {
          let calls = 0;
          (run as typeof traverseVoid)(shape, failing, source, (element) => (++calls > failAt ? none : some(element)));
          assertEqual({ calls }, { calls: expected });
        }
      },
    ),
  ];
  if (!options.element) {
    laws.push(
      law(
        "any value can be an element",
        "undefined, null, NaN, arrays and falsy values go in and come out.",
        { source, from: fc.nat(9) },
        ({ source, from }) => {
          const awkward = awkwardValues();
          const holding = assertLands(source, (position) =>
            position < awkward.length ? awkward[(position + from) % awkward.length] : position,
          );
          same(
            assertLands(holding, (_, element) => element),
            holding,
          );
        },
      ),
    );
  }
  if (!options.distinct) {
    laws.push(
      law(
        "equal values stay apart",
        "giving every element the same value loses none of them.",
        { source, f: callback },
        ({ source, f }) => {
          assertLands(source, () => f(0));
        },
      ),
    );
  }
  if (large) {
    laws.push(
      law("stack safety", `a container of ${LARGE} elements goes through a deferred effect.`, {}, () => {
        const container = large(LARGE);
        const pending = traverse(shape, deferring, container, (element) => () => element) as () => unknown;
        assertEqual({ count: toArray(shape, pending()).length }, { count: toArray(shape, container).length });
      }),
    );
  }
  return laws;
}
