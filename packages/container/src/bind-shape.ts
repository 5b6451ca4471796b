import {
  type Buildable,
  exclude,
  type Filterable,
  type Foldable,
  filter,
  filterA,
  filterMap,
  fold,
  foldLeft,
  foldM,
  foldMap,
  foldRight,
  map,
  mapAccumLeft,
  mapAccumRight,
  partition,
  partitionMap,
  type Shape,
  scanLeft,
  scanRight,
  sequence,
  type Traversable,
  toArray,
  traverse,
  traverseFilter,
  traverseVoid,
  zipWithIndex,
} from "@wend/core";
import { checkShape } from "@wend/core/internal";
import type { BoundBuildable, BoundFilterable, BoundFoldable, BoundTraversable } from "./bound.js";
import { append, concat, concatMap, fromArray } from "./build.js";
import { count, isEmpty, isNonEmpty, size } from "./count.js";
import { atMostOne, exactlyOne, exactlyTwo } from "./exactly.js";
import {
  maximum,
  maximumBy,
  maximumByOrThrow,
  maximumOrThrow,
  maxMeasure,
  minimum,
  minimumBy,
  minimumByOrThrow,
  minimumOrThrow,
} from "./extremes.js";
import {
  elementAt,
  elementAtOrThrow,
  find,
  findEntry,
  findEntryOrThrow,
  findMap,
  findMapOrThrow,
  findOrThrow,
} from "./find.js";
import { foldResult, foldUntil, forEach } from "./fold-until.js";
import { allPass, allTrue, anyPass, anyTrue, every, exists, includes, nonePass } from "./quantifiers.js";
import { rightPad } from "./right-pad.js";
import { everyM, existsM, findM } from "./search-m.js";
import { dropWhile, filterToArray, takeWhile } from "./slices.js";
import { intercalate, product, sum } from "./totals.js";

type Operation = (...parameters: never[]) => unknown;

/** Names each operation that an interface adds, so that none can be left out. */
type Added<Bound, Before = unknown> = Record<Exclude<keyof Bound, keyof Before>, Operation>;

const onFoldable: Added<BoundFoldable<Shape>> = {
  foldM,
  foldMap,
  fold,
  toArray,
  foldLeft,
  foldRight,
  traverseVoid,
  size,
  count,
  isNonEmpty,
  isEmpty,
  atMostOne,
  exactlyOne,
  exactlyTwo,
  minimum,
  maximum,
  minimumOrThrow,
  maximumOrThrow,
  minimumBy,
  maximumBy,
  minimumByOrThrow,
  maximumByOrThrow,
  maxMeasure,
  findEntry,
  findEntryOrThrow,
  find,
  findOrThrow,
  findMap,
  findMapOrThrow,
  elementAt,
  elementAtOrThrow,
  forEach,
  foldUntil,
  foldResult,
  exists,
  every,
  includes,
  allTrue,
  anyTrue,
  anyPass,
  allPass,
  nonePass,
  findM,
  existsM,
  everyM,
  filterToArray,
  takeWhile,
  dropWhile,
  sum,
  product,
  intercalate,
};

const onTraversable: Added<BoundTraversable<Shape>, BoundFoldable<Shape>> = {
  mapAccumLeft,
  mapAccumRight,
  map,
  zipWithIndex,
  scanLeft,
  scanRight,
  traverse,
  sequence,
  rightPad,
};

const onFilterable: Added<BoundFilterable<Shape>, BoundTraversable<Shape>> = {
  filterMap,
  filter,
  exclude,
  partition,
  partitionMap,
  traverseFilter,
  filterA,
};

const onBuildable: Added<BoundBuildable<Shape>, BoundFilterable<Shape>> = { fromArray, concat, append, concatMap };

/**
 * Binds every query that suits a shape, and the everyday operations of `@wend/core`, so that the shape need not be
 * passed. A bundler must then keep them all.
 *
 * @example
 * const Trees = bindShape(trees);
 * Trees.find({ value: 1, children: [{ value: 2, children: [] }] }, (n) => n > 1); // => some(2)
 */
export function bindShape<T extends Shape, H>(shape: Buildable<T, H>): BoundBuildable<T, H>;
export function bindShape<T extends Shape, H>(shape: Filterable<T, H>): BoundFilterable<T, H>;
export function bindShape<T extends Shape, H>(shape: Traversable<T, H>): BoundTraversable<T, H>;
export function bindShape<T extends Shape>(shape: Foldable<T>): BoundFoldable<T>;
export function bindShape(shape: Foldable): unknown {
  checkShape(shape);
  const operations: Record<string, Operation> = {
    ...onFoldable,
    ...("open" in shape && onTraversable),
    ...("filterable" in shape && onFilterable),
    ...("build" in shape && onBuildable),
  };
  return Object.fromEntries(
    Object.entries(operations).map(([name, operation]) => [name, operation.bind(undefined, shape as never)]),
  );
}
