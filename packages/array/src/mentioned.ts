// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type {
  Alternative,
  Applicative,
  Buildable,
  Effect,
  Filterable,
  Functor,
  Monad,
  NonEmpty,
  Shape,
  Traversable,
} from "@wend/core";
export type { Monoid } from "@wend/kernel";
