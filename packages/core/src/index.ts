export { checkResult } from "./checks/check-answer.js";
export type {
  Alternative,
  Applicative,
  Apply,
  Callback,
  EffectDefinition,
  EffectVisitor,
  Expectation,
  Monad,
  StoppedWith,
} from "./classes/applicative.js";
export type { BiContents, BiShape, Bitraversable, LeftOf, RebuiltBoth } from "./classes/bitraversable.js";
export { type Contents, keyAt, pathAt } from "./classes/contents.js";
export type { Effect, Taking, ValueOf, Wrapped, Yielding } from "./classes/effect.js";
export type { Entry, Foldable, NonEmpty, Visit } from "./classes/foldable.js";
export type { Contravariant, Functor, Invariant } from "./classes/functor.js";
export type { Nominal } from "./classes/nominal.js";
export type { ErrorOf, PresentValue } from "./classes/plain-data.js";
export type {
  ElementOf,
  Filtered,
  Fitting,
  KeyOf,
  PositionalShape,
  Rebuilt,
  Reducer,
  Shape,
  Shaped,
  Visitor,
} from "./classes/shape.js";
export type { Supply } from "./classes/supply.js";
export type { Buildable, Filterable, Joinable, Traversable } from "./classes/traversable.js";
export type { Plan, PlanEffect } from "./define/classic-traversal.js";
export {
  type ApplicativeDefinition,
  type ApplyDefinition,
  defineApplicative,
  defineApply,
} from "./define/define-applicative.js";
export { type AtMostOneDefinition, defineAtMostOne } from "./define/define-at-most-one.js";
export { defineEffect } from "./define/define-effect.js";
export { defineFailFast, type FailFastDefinition } from "./define/define-fail-fast.js";
export { defineFoldable, type FoldableDefinition } from "./define/define-foldable.js";
export { defineMonad, loopByFlatMap, type MonadDefinition } from "./define/define-monad.js";
export { type ClassicTraversal, defineTraversable, type TraversableDefinition } from "./define/define-traversable.js";
export { backwards } from "./effects/backwards.js";
export { type ConstantEffect, constant } from "./effects/constant.js";
export { type IdentityEffect, identity } from "./effects/identity.js";
export { type LayerEffect, layer } from "./effects/layer.js";
export { defer, force, type Lazy, type LazyEffect, type LazyValue, lazily } from "./effects/lazy.js";
export { type TogetherEffect, together } from "./effects/together.js";
export { type InputEffect, type OutputOf, withInput } from "./effects/with-input.js";
export { runCallbacks } from "./engine/run-callbacks.js";
export { exclude, filter, filterMap } from "./filter/filter.js";
export { partition, partitionMap } from "./filter/partition.js";
export { foldLeft, foldRight, toArray } from "./fold/fold.js";
export { foldM, foldUntilM } from "./fold/fold-m.js";
export { fold, foldMap, foldMapM } from "./fold/fold-map.js";
export { foldRightLazy } from "./fold/fold-right-lazy.js";
export { oneOf, oneOfMap } from "./fold/one-of.js";
export {
  maximumNonEmpty,
  minimumNonEmpty,
  reduceLeft,
  reduceLeftToOption,
  reduceMap,
  reduceRight,
  reduceRightToOption,
} from "./fold/reduce.js";
export { lift, type Mappable, map, mapTo, mapToPair, mapToVoid } from "./map/map.js";
export { mapAccumLeft, mapAccumM, mapAccumRight } from "./map/map-accum.js";
export { scanLeft, scanRight } from "./map/scan.js";
export { updateAt, updateAtOrThrow } from "./map/update-at.js";
export { type Adaptable, contramap, imap, nestFunctors } from "./map/variance.js";
export { zipWithIndex } from "./map/zip-with-index.js";
export type * from "./mentioned.js";
export { type ConstantShape, constants, type SingletonShape, singletons } from "./shapes/basic-shapes.js";
export {
  type ComparisonShape,
  comparisons,
  type FunctionShape,
  functions,
  type MonoidShape,
  monoids,
  type PredicateShape,
  predicates,
} from "./shapes/function-shapes.js";
export { type LeftShape, leftSide } from "./shapes/left-side.js";
export { type NestRebuilt, type NestShape, nest } from "./shapes/nest.js";
export { type PinnedShape, pinElement } from "./shapes/pin-element.js";
export { bimap, bisequence, bitraverse } from "./traverse/bitraverse.js";
export { type Flattenable, type Flattened, flatSequence, flatTraverse } from "./traverse/flat-traverse.js";
export { type Sequenced, sequence, traverse, traverseNonEmpty } from "./traverse/traverse.js";
export { filterA, traverseFilter } from "./traverse/traverse-filter.js";
export { type Copied, traverseTap } from "./traverse/traverse-tap.js";
export { sequenceVoid, traverseVoid } from "./traverse/traverse-void.js";
