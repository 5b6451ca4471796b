// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type {
  ElementOf,
  Filterable,
  Filtered,
  Functor,
  KeyOf,
  Nominal,
  PositionalShape,
  Rebuilt,
  Shape,
  Traversable,
} from "@wend/core";
export type { Path } from "@wend/kernel";
