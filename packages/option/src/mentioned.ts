// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type {
  Alternative,
  Effect,
  Filterable,
  Functor,
  Joinable,
  Monad,
  PresentValue,
  Shape,
  Traversable,
} from "@wend/core";
export type { Monoid } from "@wend/kernel";
