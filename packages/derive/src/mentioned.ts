// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Effect, ElementOf, Functor, Nominal, Rebuilt, Shape, Traversable, ValueOf } from "@wend/core";
