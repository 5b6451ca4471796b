import type { BiContents, BiShape, Bitraversable, Contents, Filterable, Visit } from "@wend/core";
import { wrongContainer } from "@wend/kernel/internal";
import { checkPair, type FirstOf, isPair, type Pair, type SecondOf } from "./pairs.js";

/** The entries of an association list. */
export type EntryOf<S> = S extends readonly (infer P)[] ? P : never;

/** The types of {@link associationLists}. */
export interface AssociationListShape extends BiShape {
  Accepts: readonly Pair[];
  Element: SecondOf<EntryOf<this["Source"]>>;
  Left: FirstOf<EntryOf<this["Source"]>>;
  Key: FirstOf<EntryOf<this["Source"]>>;
  Rebuilt: [FirstOf<EntryOf<this["Source"]>>, this["Item"]][];
  RebuiltBoth: [this["LeftItem"], this["Item"]][];
}

function checkList(source: readonly Pair[]): readonly Pair[] {
  if (Array.isArray(source)) return source;
  throw wrongContainer("an array of pairs", source);
}

function checkEntry(entry: unknown, position: number): Pair {
  return isPair(entry) ? entry : checkPair(entry, [position]);
}

/**
 * The values in an array of `[key, value]` pairs, from first to last. A key may repeat.
 *
 * @example
 * map(associationLists, [["a", 1], ["a", 2]] as const, (n) => -n);
 * // => [["a", -1], ["a", -2]]
 */
export const associationLists: Bitraversable<AssociationListShape> & Filterable<AssociationListShape> = {
  filterable: true,
  walk(source: readonly Pair[], visit: Visit): void {
    for (let i = 0, count = checkList(source).length; i < count; i++) {
      const [key, element] = checkEntry(source[i], i);
      if (visit(element, key)) return;
    }
  },
  open(source: readonly Pair[]): Contents {
    const entries = Array.from(checkList(source), checkEntry);
    const keys = entries.map((entry) => entry[0]);
    return {
      elements: entries.map((entry) => entry[1]),
      keys,
      rebuild: (values, positions) => values.map((value, i) => [keys[positions?.[i] ?? i], value]),
    };
  },
  openBoth(source: readonly Pair[]): BiContents {
    const elements = Array.from(checkList(source), checkEntry).flatMap((entry) => [...entry]);
    return {
      elements,
      keys: elements.map((_, position) => position >>> 1),
      path: (position) => [position >>> 1, position % 2],
      isLeft: (position) => position % 2 === 0,
      rebuild: (values) => Array.from({ length: values.length / 2 }, (_, i) => [values[2 * i], values[2 * i + 1]]),
    };
  },
};
