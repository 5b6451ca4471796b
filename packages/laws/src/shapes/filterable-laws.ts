import {
  type Filterable,
  filter,
  filterMap,
  identity,
  layer,
  map,
  partition,
  type Shape,
  toArray,
  traverse,
  traverseFilter,
} from "@wend/core";
import { none, type Option, some } from "@wend/kernel";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { assertEqual, assertUnchanged } from "../runner/assertions.js";
import type { Law } from "../runner/law.js";
import { suite } from "../runner/suite.js";
import { type ContainerLawOptions, type Convert, functionTo, samplesOf } from "../samples/samples.js";
import { compareLogged, type Logged, logged, logging } from "../samples/test-effects.js";
import { lastingKeys } from "./rebuild-laws.js";

type Test = (element: unknown) => boolean;

function keeping(test: Test, f: Convert): (element: unknown) => Option<unknown> {
  return (element) => (test(element) ? some(f(element)) : none);
}

function tests(): Arbitrary<Test> {
  return functionTo(fc.boolean());
}

/** Positions close up when elements go, also inside the key of a nest. */
function withoutPositions(keys: readonly unknown[], positional: boolean): unknown[] {
  const blank = (key: unknown): unknown =>
    Array.isArray(key) ? key.map(blank) : typeof key === "number" ? "position" : key;
  return keys.map((key) => (positional || Array.isArray(key) ? blank(key) : key));
}

/** The laws of a Filterable. Run {@link traversableLaws} as well. */
export function filterableLaws<T extends Shape, E = unknown>(
  shape: Filterable<T>,
  options: ContainerLawOptions<T, E>,
): Law[];
export function filterableLaws(shape: Filterable, options: ContainerLawOptions<Shape>): Law[] {
  const { source, callback } = samplesOf(options);
  const { law, same } = suite("Filterable", options);
  return [
    law("conservation", "a filterMap that keeps everything equals map.", { source, f: callback }, ({ source, f }) =>
      same(
        filterMap(shape, source, (element) => some(f(element))),
        map(shape, source, f),
      ),
    ),
    law(
      "composition",
      "two filterMaps in a row equal one that does both.",
      { source, p: tests(), f: callback, q: tests(), g: callback },
      ({ source, p, f, q, g }) =>
        same(
          filterMap(shape, filterMap(shape, source, keeping(p, f)), keeping(q, g)),
          filterMap(shape, source, (element) => (p(element) ? keeping(q, g)(f(element)) : none)),
        ),
    ),
    law(
      "exactly the kept elements stay",
      "filter and partition give the elements that an array would, in order.",
      { source, p: tests() },
      ({ source, p }) => {
        const all = toArray(shape, source);
        assertEqual(toArray(shape, filter(shape, source, p)), all.filter(p));
        assertEqual(
          partition(shape, source, p).map((side) => toArray(shape, side)),
          [all.filter(p), all.filter((element) => !p(element))],
        );
      },
    ),
    law(
      "kept elements keep their keys",
      "filtering changes no key, except that positions close up.",
      { source, p: tests() },
      ({ source, p }) => {
        const [before, after] = [source, filter(shape, source, p)].map((container) =>
          lastingKeys(shape, container),
        ) as [unknown[], unknown[]];
        const positional = [before, after].every((keys) => keys.every((key, position) => key === position));
        const all = toArray(shape, source);
        assertEqual(
          withoutPositions(after, positional),
          withoutPositions(
            before.filter((_, i) => p(all[i])),
            positional,
          ),
        );
      },
    ),
    law(
      "the source is untouched",
      "filtering does not change the container.",
      { source, p: tests() },
      ({ source, p }) =>
        assertUnchanged(
          source,
          () => filter(shape, source, p),
          () => toArray(shape, source),
        ),
    ),
  ];
}

/** The laws of filtering with an effect, with those of a Filterable. */
export function witherableLaws<T extends Shape, E = unknown>(
  shape: Filterable<T>,
  options: ContainerLawOptions<T, E>,
): Law[];
export function witherableLaws(shape: Filterable, options: ContainerLawOptions<Shape>): Law[] {
  const { source, callback } = samplesOf(options);
  const { law, same } = suite("Witherable", options);
  const sameLogged = compareLogged(same);
  return [
    ...filterableLaws(shape, options),
    law(
      "identity",
      "traverseFilter with no effect, keeping everything, gives an equal container.",
      { source },
      ({ source }) =>
        same(
          traverseFilter(shape, identity, source, (element) => some(element)),
          source,
        ),
    ),
    law(
      "conservation",
      "a traverseFilter that keeps everything equals traverse.",
      { source, f: callback },
      ({ source, f }) =>
        sameLogged(
          traverseFilter(
            shape,
            logging,
            source,
            logged((element) => some(f(element))),
          ),
          traverse(shape, logging, source, logged(f)),
        ),
    ),
    law(
      "composition",
      "two traverseFilters in a row equal one with the two effects layered.",
      { source, p: tests(), f: callback, q: tests(), g: callback },
      ({ source, p, f, q, g }) => {
        const [first, second] = [logged(keeping(p, f)), logged(keeping(q, g))];
        const both = (element: unknown): Logged => [[element], p(element) ? second(f(element)) : logging.of(none)];
        compareLogged(sameLogged)(
          logging.map(traverseFilter(shape, logging, source, first), (middle) =>
            traverseFilter(shape, logging, middle, second),
          ),
          traverseFilter(shape, layer(logging, logging), source, both),
        );
      },
    ),
  ];
}
