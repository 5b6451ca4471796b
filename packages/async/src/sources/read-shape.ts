import { type Callback, type Contents, type Filterable, type Foldable, pathAt } from "@wend/core";
import { contentsOf, type IteratorSupply, supplyEntries } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { supplyElements } from "./element-supply.js";

/** @internal A source that an entry point has begun to read. */
export interface Reading {
  /** It is `undefined` for a source to be pulled. */
  readonly contents?: Contents | undefined;
  /** Set if it is a shape that pulls the source. */
  readonly pull?: (f: Callback) => IteratorSupply;
}

/** @internal How an entry point reads a source that comes with a shape. */
export type ShapeReader = (shape: Foldable & Partial<Filterable>, source: unknown) => Reading;

/** @internal For work that replaces every element. */
export const toRebuild: ShapeReader = (shape, source) => {
  if (shape.open) return { contents: shape.open(source, true) };
  throw new MismatchError("a Traversable", shape, [], "this shape cannot rebuild, so use forEachAsync or stream");
};

/** @internal For work that drops elements. */
export const toFilter: ShapeReader = (shape, source) => {
  if (shape.filterable && shape.open) return { contents: shape.open(source) };
  const fix = "this shape cannot drop elements, so use one that ends in a container, such as arrays";
  throw new MismatchError("a Filterable", shape, [], fix);
};

/** @internal For work that rebuilds nothing, whose source may be endless. */
export const toVisit: ShapeReader = (shape, source) => {
  const entries = shape.pull?.(source);
  return entries ? { pull: (f) => supplyEntries(shape, entries, f) } : { contents: contentsOf(shape, source) };
};

/** @internal Supplies one call of `f` for each element that a shape has read, as if it were pulled. */
export function supplyReading({ contents, pull }: Reading, f: Callback): IteratorSupply {
  if (pull) return pull(f);
  const opened = contents as Contents;
  return {
    ...(supplyElements(opened, [...opened.elements], f) as IteratorSupply),
    locate: (index) => () => pathAt(opened, index),
    close: async () => {},
  };
}
