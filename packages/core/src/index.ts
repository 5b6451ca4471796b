export {
  type Alternative,
  type Applicative,
  type Apply,
  type Callback,
  checkResult,
  defineEffect,
  type EffectDefinition,
  type Expectation,
  type Monad,
  type StoppedWith,
} from "./applicative.js";
export { backwards } from "./backwards.js";
export { type ConstantShape, constants, type SingletonShape, singletons } from "./basic-shapes.js";
export {
  type BiContents,
  type BiShape,
  type Bitraversable,
  bimap,
  bisequence,
  bitraverse,
  type LeftOf,
  type LeftShape,
  leftSide,
  type RebuiltBoth,
} from "./bitraverse.js";
export { type ConstantEffect, constant } from "./constant.js";
export { type Contents, keyAt, pathAt } from "./contents.js";
export {
  type ApplicativeDefinition,
  type ApplyDefinition,
  defineApplicative,
  defineApply,
} from "./define-applicative.js";
export { type AtMostOneDefinition, defineAtMostOne } from "./define-at-most-one.js";
export { defineFailFast, type FailFastDefinition } from "./define-fail-fast.js";
export { defineFoldable, type FoldableDefinition } from "./define-foldable.js";
export { defineMonad, loopByFlatMap, type MonadDefinition } from "./define-monad.js";
export { type ClassicTraversal, defineTraversable, type TraversableDefinition } from "./define-traversable.js";
export type { Effect, Taking, ValueOf, Wrapped, Yielding } from "./effect.js";
export { exclude, filter, filterMap } from "./filter.js";
export { type Flattenable, type Flattened, flatSequence, flatTraverse } from "./flat-traverse.js";
export { foldLeft, foldRight, type Reducer, toArray } from "./fold.js";
export { foldM, foldUntilM } from "./fold-m.js";
export { fold, foldMap, foldMapM, oneOf, oneOfMap } from "./fold-map.js";
export { foldRightLazy } from "./fold-right-lazy.js";
export type { Entry, Foldable, NonEmpty, Visit } from "./foldable.js";
export {
  type ComparisonShape,
  comparisons,
  type FunctionShape,
  functions,
  type MonoidShape,
  monoids,
  type PredicateShape,
  predicates,
} from "./function-shapes.js";
export type { Contravariant, Functor, Invariant } from "./functor.js";
export { type IdentityEffect, identity } from "./identity.js";
export type { ErrorOf, PresentValue } from "./keeping.js";
export { type LayerEffect, layer } from "./layer.js";
export { defer, force, type Lazy, type LazyEffect, type LazyValue, lazily } from "./lazy.js";
export { lift, type Mappable, map, mapTo, mapToPair, mapToVoid } from "./map.js";
export { mapAccumLeft, mapAccumM, mapAccumRight } from "./map-accum.js";
export { type NestRebuilt, type NestShape, nest } from "./nest.js";
export { partition, partitionMap } from "./partition.js";
export { type PinnedShape, pinElement } from "./pin-element.js";
export type { Plan, PlanEffect } from "./plan.js";
export { updateAt, updateAtOrThrow, zipWithIndex } from "./position.js";
export {
  maximumNonEmpty,
  minimumNonEmpty,
  reduceLeft,
  reduceLeftToOption,
  reduceMap,
  reduceRight,
  reduceRightToOption,
} from "./reduce.js";
export { runCallbacks } from "./run-callbacks.js";
export { scanLeft, scanRight } from "./scan.js";
export type { ElementOf, Filtered, KeyOf, PositionalShape, Rebuilt, Shape, Shaped, Visitor } from "./shape.js";
export type { Supply } from "./supply.js";
export { type TogetherEffect, together } from "./together.js";
export type { Buildable, Filterable, Joinable, Traversable } from "./traversable.js";
export { type EffectVisitor, type Sequenced, sequence, traverse, traverseNonEmpty } from "./traverse.js";
export { filterA, traverseFilter } from "./traverse-filter.js";
export { type Copied, traverseTap } from "./traverse-tap.js";
export { sequenceVoid, traverseVoid } from "./traverse-void.js";
export { type Adaptable, contramap, imap, nestFunctors } from "./variance.js";
export { type InputEffect, type OutputOf, withInput } from "./with-input.js";
