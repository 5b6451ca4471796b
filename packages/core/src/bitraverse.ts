import { type Applicative, type Callback, guarded, itself } from "./applicative.js";
import { checkHas } from "./check-instance.js";
import { byPosition, type Contents, keyAt, selectContents } from "./contents.js";
import { defineTraversable } from "./define-traversable.js";
import type { Effect, Taking, ValueOf, Wrapped } from "./effect.js";
import { identity } from "./identity.js";
import { observing } from "./observed.js";
import type { ElementOf, Shape, TupleHint } from "./shape.js";
import type { Traversable } from "./traversable.js";

/** The types of a container with elements on two sides. The members of Shape describe the right side. */
export interface BiShape extends Shape {
  /** Filled in: the type of the new elements on the left. */
  LeftItem: unknown;
  /** The elements on the left of `Source`. */
  Left: unknown;
  /** `Source` with a `LeftItem` for each left element and an `Item` for each right one. */
  RebuiltBoth: unknown;
}

/** The left elements of container `S`. */
export type LeftOf<T extends BiShape, S> = (T & { Source: S })["Left"];

/** Container `S` with an `A` for each left element and a `B` for each right one. */
export type RebuiltBoth<T extends BiShape, S, A, B> = (T & { Source: S; LeftItem: A; Item: B })["RebuiltBoth"];

/** The elements of both sides in one list. Each key is the position of the element's entry, so 0 in a pair. */
export interface BiContents extends Contents {
  readonly isLeft: (position: number) => boolean;
}

/** A shape with elements on two sides, such as a pair or a Result. As a Traversable it visits the right side. */
export interface Bitraversable<T extends BiShape = BiShape> extends Traversable<T> {
  openBoth(source: T["Accepts"]): BiContents;
}

/**
 * Traverses both sides in order, each with its own callback.
 *
 * @example
 * bitraverse(pairs, allPresent, ["a", 1], (text) => some(text + "!"), (n) => some(-n)); // => some(["a!", -1])
 */
export function bitraverse<
  T extends BiShape,
  F extends Effect,
  S extends T["Accepts"],
  Q extends F["Accepts"],
  R extends F["Accepts"],
>(
  shape: Bitraversable<T>,
  effect: Applicative<F>,
  source: S | TupleHint | TupleHint[],
  onLeft: (element: LeftOf<T, S>, key: number, context: F["Context"]) => Q,
  onRight: (element: ElementOf<T, S>, key: number, context: F["Context"]) => R,
): Wrapped<F, Q | R, RebuiltBoth<T, S, ValueOf<F, Q>, ValueOf<F, R>>>;
export function bitraverse(
  shape: Bitraversable,
  effect: Applicative,
  source: unknown,
  onLeft: (element: unknown, key: number, context: unknown) => unknown,
  onRight: (element: unknown, key: number, context: unknown) => unknown,
): unknown {
  return guarded(effect, () => {
    const contents = checkBoth(shape).openBoth(source);
    const bySide: Callback = (element, position, context) =>
      (contents.isLeft(position as number) ? onLeft : onRight)(
        element,
        keyAt(contents, position as number) as number,
        context,
      );
    return effect.collect(byPosition(contents), bySide);
  });
}

/**
 * Maps both sides in order, each with its own callback.
 *
 * @example
 * bimap(results, err("late"), (error) => error.length, String); // => err(4)
 */
export function bimap<T extends BiShape, S extends T["Accepts"], A, B>(
  shape: Bitraversable<T>,
  source: S | TupleHint | TupleHint[],
  onLeft: (element: LeftOf<T, S>, key: number) => A,
  onRight: (element: ElementOf<T, S>, key: number) => B,
): RebuiltBoth<T, S, A, B> {
  return bitraverse(shape, identity, source as S, onLeft, onRight);
}

/**
 * Turns a container with results on both sides into a result of a container.
 *
 * @example
 * bisequence(pairs, allPresent, [some("a"), some(1)]); // => some(["a", 1])
 */
export function bisequence<T extends BiShape, F extends Effect, S extends T["Accepts"]>(
  shape: Bitraversable<T>,
  effect: Applicative<F> & Taking<LeftOf<T, S> | ElementOf<T, S>>,
  source: S | TupleHint | TupleHint[],
): Wrapped<F, LeftOf<T, S> | ElementOf<T, S>, RebuiltBoth<T, S, ValueOf<F, LeftOf<T, S>>, ValueOf<F, ElementOf<T, S>>>>;
export function bisequence(shape: Bitraversable, effect: Applicative, source: unknown): unknown {
  return bitraverse(observing(shape, effect), effect, source, itself, itself);
}

/** The types of {@link leftSide}. */
export interface LeftShape<T extends BiShape> extends Shape {
  Accepts: T["Accepts"];
  Element: LeftOf<T, this["Source"]>;
  Key: number;
  Rebuilt: RebuiltBoth<T, this["Source"], this["Item"], ElementOf<T, this["Source"]>>;
}

/**
 * The shape of the left side alone. The Bitraversable itself is the shape of its right side.
 *
 * @example
 * map(leftSide(associationLists), [["a", 1]] as const, (key) => key.toUpperCase()); // => [["A", 1]]
 */
export function leftSide<T extends BiShape>(shape: Bitraversable<T>): Traversable<LeftShape<T>> {
  checkBoth(shape);
  return defineTraversable<LeftShape<T>>({
    open(source: T["Accepts"]): Contents {
      const contents = shape.openBoth(source);
      return selectContents(contents, [...contents.elements.keys()].filter(contents.isLeft));
    },
  });
}

function checkBoth<T>(shape: T): T {
  return checkHas(shape, "a Bitraversable, such as pairs", "openBoth");
}
