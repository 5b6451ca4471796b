import { type ClassicTraversal, type Foldable, map, type Shape, type Traversable, toArray } from "@wend/core";
import type { Listed, Written, WrittenFold, WrittenTraversal } from "@wend/core/internal";
import { arrayMonoid } from "@wend/kernel";
import { assertEqual, assertThat, assertUnchanged, show } from "../runner/assertions.js";
import type { Law } from "../runner/law.js";
import { equalInAnyMapOrder } from "../runner/structure.js";
import { suite } from "../runner/suite.js";
import { type ContainerLawOptions, samplesOf } from "../samples/samples.js";
import { type Logged, logging } from "../samples/test-effects.js";

// Wend reads a shape through `walk` and `open` alone, so no other law would call what else its author wrote.

type Fold = (...all: unknown[]) => Listed[];

function traversalsOf(shape: Written & Partial<ClassicTraversal<Shape>>): Record<string, WrittenTraversal> {
  const classic = shape.traverse?.bind(shape) as WrittenTraversal | undefined;
  return { ...(classic && { traverse: classic }), ...shape["~traversals"] };
}

function foldsOf(
  shape: Written & Partial<Record<"foldLeft" | "foldRight" | "foldMap", Fold>>,
): [string, WrittenFold][] {
  const folds: Record<string, WrittenFold> = { ...shape["~folds"] };
  const { foldLeft, foldRight, foldMap } = shape;
  const append = (list: Listed[], ...found: Listed): Listed[] => [...list, found];
  if (foldLeft) folds.foldLeft = (source) => foldLeft.call(shape, source, [], append);
  if (foldRight) folds.foldRight = (source) => foldRight.call(shape, source, [], append).reverse();
  if (foldMap) folds.foldMap = (source) => foldMap.call(shape, arrayMonoid(), source, (...found: Listed) => [found]);
  return Object.entries(folds);
}

/** Throws unless a walk finds the same elements in the same order, and the same keys where they are listed. */
function assertWalks(shape: Foldable, source: unknown, listed: readonly Listed[]): void {
  const expected: Listed[] = [];
  const found = listed.map((entry): Listed => entry.slice(0, 2) as unknown as Listed);
  shape.walk(source, (element, key) => {
    expected.push(found[expected.length]?.length === 1 ? [element] : [element, key]);
    return false;
  });
  assertEqual(found, expected);
}

/** @internal Ties each fold that a shape's author wrote to its walk. */
export function writtenFoldLaws(shape: Foldable, options: ContainerLawOptions<Shape>): Law[] {
  const { source } = samplesOf(options);
  const { law } = suite("Foldable", options);
  return foldsOf(shape as Written).map(([name, list]) =>
    law(
      `its own ${name} agrees with the walk`,
      `the instance's ${name} sees each element once, in the order of a walk.`,
      { source },
      ({ source }) => assertWalks(shape, source, list(source)),
    ),
  );
}

/** @internal Ties each traversal that a shape's author wrote to `open`. */
export function writtenTraversalLaws(shape: Traversable, options: ContainerLawOptions<Shape>): Law[] {
  const { source, callback } = samplesOf(options);
  // The `traverse` of fp-ts's Maps inserts in key order, and their `map` in the source's.
  const { law, same } = suite("Traversable", { ...options, equals: options.equals ?? equalInAnyMapOrder });
  return Object.entries(traversalsOf(shape as Written)).map(([name, traversal]) =>
    law(
      `its own ${name} agrees with open`,
      `the instance's ${name} uses each element once, in order, and puts each value in its element's place.`,
      { source, f: callback },
      ({ source, f }) => {
        let calls = 0;
        let outcome: Logged | undefined;
        const visit = (...found: Listed): Logged => {
          calls++;
          return [[found], f(found[0])];
        };
        assertUnchanged(source, () => {
          outcome = traversal(logging, source, visit) as Logged;
        });
        assertThat(
          Array.isArray(outcome?.[0]),
          `Expected a result of the effect that it was given, got ${show(outcome)}`,
        );
        const [log, rebuilt] = outcome as Logged;
        assertWalks(shape, source, log as Listed[]);
        assertEqual({ calls }, { calls: log.length });
        const expected = map(shape, source, (element) => f(element));
        same(rebuilt, expected);
        assertEqual(toArray(shape, rebuilt), toArray(shape, expected));
      },
    ),
  );
}
