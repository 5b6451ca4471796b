import { MismatchError, type Monoid } from "@wend/kernel";
import type { Foldable, NonEmpty, Visit } from "../classes/foldable.js";
import type { Shape } from "../classes/shape.js";
import { compilePlan, joinPlans, type Plan, planElement } from "./classic-traversal.js";

/** What {@link defineFoldable} takes: a walk, or any one plain fold. A fold may leave out keys to get positions. */
export type FoldableDefinition<T extends Shape> = Partial<Foldable<T>> &
  (
    | Pick<Foldable<T>, "walk">
    | { foldLeft<B>(source: T["Accepts"], initial: B, f: (accumulator: B, element: unknown, key?: unknown) => B): B }
    | { foldRight<B>(source: T["Accepts"], initial: B, f: (accumulator: B, element: unknown, key?: unknown) => B): B }
    | { foldMap<M>(monoid: Monoid<M>, source: T["Accepts"], f: (element: unknown, key?: unknown) => M): M }
  );

/** An element, with its key if the definition gave one. */
type Found = [element: unknown, key?: unknown];

function listerFor(definition: FoldableDefinition<Shape>): (source: unknown) => Found[] {
  const push = (list: Found[], ...found: Found): Found[] => {
    list.push(found);
    return list;
  };
  if ("foldLeft" in definition) return (source) => definition.foldLeft<Found[]>(source, [], push);
  if ("foldRight" in definition) return (source) => definition.foldRight<Found[]>(source, [], push).reverse();
  if (!("foldMap" in definition))
    throw new MismatchError("a definition with walk, foldLeft, foldRight or foldMap", definition);
  const joining: Monoid<Plan<unknown>> = {
    empty: joinPlans([], () => {}),
    combine: (a, b) => joinPlans([a, b], () => {}),
  };
  return (source) => {
    const { elements, keys } = compilePlan(definition.foldMap(joining, source, planElement));
    return elements.map((element, i) => [element, keys?.[i]]);
  };
}

function walkFor(definition: FoldableDefinition<Shape>): Foldable["walk"] {
  const list = listerFor(definition);
  return (source: unknown, visit: Visit): void => {
    list(source).some((found, position) => visit(found[0], found.length > 1 ? found[1] : position));
  };
}

/**
 * Makes a Foldable from a `walk`, a `foldLeft`, a `foldRight` or a `foldMap`. A plain fold cannot stop, so a walk
 * derived from one lists the whole container first; callbacks still stop early.
 *
 * @example
 * interface RangeShape extends Shape {
 *   Accepts: { to: number };
 *   Element: number;
 *   Key: number;
 * }
 * const ranges = defineFoldable<RangeShape>({
 *   walk(range, visit) {
 *     for (let n = 0; n < range.to; n++) if (visit(n, n)) return;
 *   },
 * });
 * toArray(ranges, { to: 3 }); // => [0, 1, 2]
 */
export function defineFoldable<T extends Shape>(definition: FoldableDefinition<T> & NonEmpty): Foldable<T> & NonEmpty;
export function defineFoldable<T extends Shape>(definition: FoldableDefinition<T>): Foldable<T>;
export function defineFoldable(definition: FoldableDefinition<Shape>): Foldable {
  return { ...definition, walk: definition.walk ?? walkFor(definition) };
}
