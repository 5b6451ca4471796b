export { alternativeLaws, applicativeLaws, applyLaws } from "./applicative-laws.js";
export {
  type ArbitraryBinaryTree,
  type ArbitraryTree,
  arbitraryBinaryTree,
  arbitraryOption,
  arbitraryResult,
  arbitraryTree,
  arbitraryValidation,
} from "./arbitraries.js";
export { type BitraversableLawOptions, bitraversableLaws } from "./bitraversable-laws.js";
export type { EffectLawOptions } from "./effect-suite.js";
export { filterableLaws, witherableLaws } from "./filterable-laws.js";
export { foldableLaws } from "./foldable-laws.js";
export { contravariantLaws, type FunctorLawOptions, functorLaws, invariantLaws } from "./functor-laws.js";
export { type Law, LawError, type LawOptions, registerLaws } from "./law.js";
export type * from "./mentioned.js";
export { monadLaws } from "./monad-laws.js";
export { nonEmptyLaws } from "./non-empty-laws.js";
export type { ContainerLawOptions } from "./samples.js";
export { structurallyEqual } from "./structure.js";
export { traversableLaws } from "./traversable-laws.js";
export { equalityLaws, monoidLaws, orderingLaws, semigroupLaws, type ValueLawOptions } from "./value-laws.js";
