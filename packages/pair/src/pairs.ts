import type { BiContents, BiShape, Bitraversable, Contents, NonEmpty, Visit } from "@wend/core";
import { MismatchError, type Path } from "@wend/kernel";

/** Any two values. */
export type Pair<A = unknown, B = unknown> = readonly [A, B];

/** The first half of a pair. */
export type FirstOf<P> = P extends Pair<infer A> ? A : never;

/** The second half of a pair. */
export type SecondOf<P> = P extends Pair<unknown, infer B> ? B : never;

/** The types of {@link pairs}. */
export interface PairShape extends BiShape {
  Accepts: Pair;
  Element: SecondOf<this["Source"]>;
  Left: FirstOf<this["Source"]>;
  Key: FirstOf<this["Source"]>;
  Rebuilt: [FirstOf<this["Source"]>, this["Item"]];
  RebuiltBoth: [this["LeftItem"], this["Item"]];
}

/** @internal */
export function isPair(value: unknown): value is Pair {
  return Array.isArray(value) && value.length === 2;
}

/** @internal */
export function checkPair(source: unknown, path?: Path): Pair {
  if (isPair(source)) return source;
  throw new MismatchError("a pair", source, path);
}

/**
 * The second half of a pair, with the first half as its key. `bimap`, `bitraverse` and `leftSide` reach the first.
 *
 * @example
 * map(pairs, ["age", 7] as const, (n, key) => `${key} ${n}`);
 * // => ["age", "age 7"]
 */
export const pairs: Bitraversable<PairShape> & NonEmpty = {
  nonEmpty: true,
  walk(source: Pair, visit: Visit): void {
    const [key, element] = checkPair(source);
    visit(element, key);
  },
  open(source: Pair): Contents {
    const [key, element] = checkPair(source);
    return { elements: [element], keys: [key], rebuild: (values) => [key, values[0]] };
  },
  openBoth: (source): BiContents => ({
    elements: checkPair(source),
    keys: [0, 0],
    path: (position) => [position],
    isLeft: (position) => position === 0,
    rebuild: (values) => values,
  }),
};
