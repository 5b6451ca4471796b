import {
  type Buildable,
  identity,
  type Joinable,
  pathAt,
  type Shape,
  type Traversable,
  toArray,
  traverse,
} from "@wend/core";
import type { Path } from "@wend/kernel";
import { assertEqual, assertThat, show } from "../runner/assertions.js";
import type { Law } from "../runner/law.js";
import { suite } from "../runner/suite.js";
import { type ContainerLawOptions, samplesOf } from "../samples/samples.js";
import { entriesIn } from "./foldable-laws.js";
import { keysIn } from "./rebuild-laws.js";

/** @internal Ties each optional member of a Traversable to what `open` implies. */
export function overrideLaws(
  shape: Traversable & Partial<Buildable & Joinable>,
  options: ContainerLawOptions<Shape>,
): Law[] {
  const { source } = samplesOf(options);
  const { law, same } = suite("Traversable", options);
  const laws = [
    law("walk agrees with open", "a walk visits the elements that `open` lists.", { source }, ({ source }) =>
      assertEqual(
        entriesIn(shape, source).map(([element]) => element),
        Array.from(shape.open(source).elements),
      ),
    ),
  ];
  if (shape.pathOf) {
    // A key that is only a position, as a tree's is, cannot tell the way to its element. So only names are compared.
    const names = (path: Path): unknown[] => path.filter((step) => typeof step !== "number");
    laws.push(
      law(
        "pathOf agrees with open",
        "the names in a key's path lie on the path that `open` gives.",
        { source },
        ({ source }) => {
          const contents = shape.open(source);
          for (const [position, key] of keysIn(contents).entries()) {
            const own = names(shape.pathOf?.(key) ?? []);
            const opened = pathAt(contents, position);
            assertThat(
              own.every((step) => opened.includes(step)),
              `${show(own)} is not along ${show(opened)}`,
            );
          }
        },
      ),
    );
  }
  if (shape.build) {
    laws.push(
      law(
        "build agrees with open",
        "building from a container's elements gives an equal container.",
        { source },
        ({ source }) => same(shape.build?.(toArray(shape, source)), source),
      ),
    );
  }
  if (shape.join) {
    laws.push(
      law(
        "join agrees with open",
        "join gives the inner container, or an empty outer one.",
        { outer: source, inner: source },
        ({ outer, inner }) =>
          same(
            shape.join?.(traverse(shape, identity, outer, () => inner)),
            toArray(shape, outer).length ? inner : outer,
          ),
      ),
    );
  }
  return laws;
}
