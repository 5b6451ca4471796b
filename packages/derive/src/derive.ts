import type { Rebuilt, Shape, Traversable } from "@wend/core";
import { type Level, type Search, type Slot, shapeOfPart } from "@wend/core/internal";
import {
  type DescribedPart,
  type Description,
  described,
  type Hint,
  type Hole,
  type OtherHole,
  partOf,
} from "./description.js";

/** The types of a derived shape. All of them follow from the `Rebuilt` of `T`. */
export interface DerivedShape<T extends Shape> extends Shape {
  Accepts: Rebuilt<T, unknown, unknown>;
  Element: [this["Source"]] extends [Rebuilt<T, unknown, infer A>] ? A : never;
  Key: number;
  Rebuilt: Rebuilt<T, unknown, this["Item"]>;
  /** Tells `focus` not to split a union, of which a variant with no elements would hide their type. */
  "~whole"?: true;
}

/** A description of the whole type of `T`. */
export type DescriptionOf<T extends Shape> = Description<Rebuilt<T, unknown, Hole>, Rebuilt<T, unknown, OtherHole>>;

/** A Traversable that was derived, and that another description can refer to. */
export interface Derived<T extends Shape> extends Traversable<DerivedShape<T>> {
  readonly description: DescriptionOf<T>;
}

/** Refers to a derived shape that may not exist yet, for types that contain each other. */
export function refer<T extends Shape>(shape: () => Derived<T>): DescriptionOf<T> {
  let part: DescribedPart | undefined;
  return described({
    visit(value: unknown, level: Level, slot: Slot, search: Search): boolean | void {
      part ??= partOf(shape()?.description);
      return part.visit(value, level, slot, search);
    },
  });
}

/**
 * Makes a Traversable from a description of where the elements sit in a type. `self` stands for the type itself. The
 * key is the position, a path is the way to the element, any depth is safe, and a cycle is an error. The type
 * must have a type parameter: `focus` reaches into one that has none.
 *
 * @example
 * interface Chain<A> { label: string; link: A; next?: Chain<A> }
 * interface Chains extends Shape { Rebuilt: Chain<this["Item"]> }
 * const chains = derive<Chains>((self) =>
 *   fields({ link: element, next: optional(self) }),
 * );
 * const chain: Chain<number> = {
 *   label: "a",
 *   link: 1,
 *   next: { label: "b", link: 2 },
 * };
 * map(chains, chain, (n) => -n);
 * // => { label: "a", link: -1, next: { label: "b", link: -2 } }
 */
export function derive<T extends Shape>(
  describe: (
    self: DescriptionOf<T>,
  ) => NoInfer<DescriptionOf<T> | Hint<Rebuilt<T, unknown, Hole>, Rebuilt<T, unknown, OtherHole>>>,
): Derived<T> {
  const description = describe(refer(() => derived));
  const derived = { ...shapeOfPart(partOf(description), "positions"), description } as Derived<T>;
  return derived;
}
