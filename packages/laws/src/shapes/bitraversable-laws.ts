import { type BiShape, type Bitraversable, bimap, bitraverse, layer, leftSide, toArray, traverse } from "@wend/core";
import type { Arbitrary } from "fast-check";
import { assertEqual, assertThat, assertUnchanged, show } from "../runner/assertions.js";
import type { Law, LawOptions } from "../runner/law.js";
import { Marker } from "../runner/structure.js";
import { arbitraryFrom, suite } from "../runner/suite.js";
import { functionTo, marker, smallInteger } from "../samples/samples.js";
import { compareLogged, type Logged, logged, logging } from "../samples/test-effects.js";
import { assertAllVisited } from "./foldable-laws.js";

/** The options of {@link bitraversableLaws}. */
export interface BitraversableLawOptions<T extends BiShape> extends LawOptions<T["Accepts"]> {
  /** Makes containers whose left elements come from `left`, and whose right ones come from `right`. */
  container(left: Arbitrary<unknown>, right: Arbitrary<unknown>): Arbitrary<T["Accepts"]>;
}

/** The laws of a Bitraversable. Run {@link traversableLaws} on its right side as well. */
export function bitraversableLaws<T extends BiShape>(
  shape: Bitraversable<T>,
  options: BitraversableLawOptions<T>,
): Law[];
export function bitraversableLaws(shape: Bitraversable, options: BitraversableLawOptions<BiShape>): Law[] {
  const source = arbitraryFrom("container", options?.container, smallInteger(), smallInteger());
  const { law, same } = suite("Bitraversable", options);
  // A Marker's sign tells its side.
  const sided = (sign: number): Arbitrary<Marker> => marker().map(({ id }) => new Marker(sign * (Math.abs(id) + 1)));
  const marked = options.container(sided(-1), sided(1));
  const callback = functionTo(smallInteger());
  const sameLogged = compareLogged(same);
  const pure = (element: unknown): unknown => logging.of(element);
  const itself = (element: unknown): unknown => element;
  return [
    law("identity", "bimap with no change gives an equal container.", { source }, ({ source }) =>
      same(bimap(shape, source, itself, itself), source),
    ),
    law("purity", "bitraverse with an effect's `of` equals `of` of the container.", { source }, ({ source }) =>
      sameLogged(bitraverse(shape, logging, source, pure, pure), pure(source)),
    ),
    law(
      "composition",
      "two bitraversals in a row equal one with the two effects layered.",
      { source, f: callback, g: callback },
      ({ source, f, g }) => {
        const [first, second] = [logged(f), logged(g)];
        compareLogged(sameLogged)(
          logging.map(bitraverse(shape, logging, source, first, second), (middle) =>
            bitraverse(shape, logging, middle, second, first),
          ),
          bitraverse(
            shape,
            layer(logging, logging),
            source,
            (element) => logging.map(first(element), second),
            (element) => logging.map(second(element), first),
          ),
        );
      },
    ),
    law(
      "each element is visited once, on its side",
      "every element goes to its own side's callback, once.",
      { source: marked },
      ({ source }) => {
        const onSide = (sign: number): ((element: unknown) => Logged) =>
          logged((element) =>
            assertThat(
              element instanceof Marker && Math.sign(element.id) === sign,
              `${show(element)} went to the wrong side`,
            ),
          );
        assertAllVisited(source, (bitraverse(shape, logging, source, onSide(-1), onSide(1)) as Logged)[0]);
      },
    ),
    law(
      "each side agrees with bitraverse",
      "traversing one side equals a bitraversal that leaves the other alone.",
      { source, f: callback },
      ({ source, f }) => {
        sameLogged(traverse(shape, logging, source, logged(f)), bitraverse(shape, logging, source, pure, logged(f)));
        sameLogged(
          traverse(leftSide(shape), logging, source, logged(f)),
          bitraverse(shape, logging, source, logged(f), pure),
        );
        assertEqual(toArray(shape, bimap(shape, source, f, itself)), toArray(shape, source));
      },
    ),
    law(
      "nothing is shared",
      "rebuilding changes neither the source nor an earlier result.",
      { source, f: callback, g: callback },
      ({ source, f, g }) =>
        assertUnchanged(source, () => {
          const { elements, rebuild } = shape.openBoth(source);
          assertUnchanged(rebuild(Array.from(elements, f)), () => rebuild(Array.from(elements, g)));
        }),
    ),
  ];
}
