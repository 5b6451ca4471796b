export { bindShape } from "./bind-shape.js";
export type {
  BoundBitraversable,
  BoundBuildable,
  BoundFilterable,
  BoundFoldable,
  BoundJoinable,
  BoundNonEmpty,
  BoundNonEmptyTraversable,
  BoundTraversable,
} from "./bound.js";
export type { BoundExtras } from "./bound-extras.js";
export { append, type Concatenated, concat, concatMap, fromArray } from "./build.js";
export { count, isEmpty, isNonEmpty, size } from "./count.js";
export { atMostOne, type CountError, exactlyOne, exactlyTwo } from "./exactly.js";
export {
  maximum,
  maximumBy,
  maximumByOrThrow,
  maximumOrThrow,
  maximumWith,
  maximumWithOrThrow,
  maxMeasure,
  minimum,
  minimumBy,
  minimumByOrThrow,
  minimumOrThrow,
  minimumWith,
  minimumWithOrThrow,
} from "./extremes.js";
export {
  elementAt,
  elementAtOrThrow,
  find,
  findEntry,
  findEntryOrThrow,
  findMap,
  findMapOrThrow,
  findOrThrow,
} from "./find.js";
export { foldResult, foldUntil, forEach } from "./fold-until.js";
export type * from "./mentioned.js";
export { allPass, allTrue, anyPass, anyTrue, every, exists, includes, nonePass, type Tested } from "./quantifiers.js";
export { type Padded, rightPad } from "./right-pad.js";
export { everyM, existsM, findM } from "./search-m.js";
export { dropWhile, filterToArray, takeWhile } from "./slices.js";
export { intercalate, product, sum } from "./totals.js";
