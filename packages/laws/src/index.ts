export { alternativeLaws, applicativeLaws, applyLaws } from "./effects/applicative-laws.js";
export type { EffectLawOptions } from "./effects/effect-suite.js";
export { monadLaws } from "./effects/monad-laws.js";
export type * from "./mentioned.js";
export { type Law, LawError, type LawOptions, registerLaws } from "./runner/law.js";
export { structurallyEqual } from "./runner/structure.js";
export {
  type ArbitraryBinaryTree,
  type ArbitraryTree,
  arbitraryBinaryTree,
  arbitraryOption,
  arbitraryResult,
  arbitraryTree,
  arbitraryValidation,
} from "./samples/arbitraries.js";
export type { ContainerLawOptions } from "./samples/samples.js";
export { type BitraversableLawOptions, bitraversableLaws } from "./shapes/bitraversable-laws.js";
export { filterableLaws, witherableLaws } from "./shapes/filterable-laws.js";
export { foldableLaws } from "./shapes/foldable-laws.js";
export { contravariantLaws, type FunctorLawOptions, functorLaws, invariantLaws } from "./shapes/functor-laws.js";
export { nonEmptyLaws } from "./shapes/non-empty-laws.js";
export { traversableLaws } from "./shapes/traversable-laws.js";
export { equalityLaws, monoidLaws, orderingLaws, semigroupLaws, type ValueLawOptions } from "./values/value-laws.js";
