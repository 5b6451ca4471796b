// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Applicative, BiShape, Bitraversable, Effect, Filterable, NonEmpty, Shape } from "@wend/core";
export type { Monoid } from "@wend/kernel";
