// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Applicative, BiShape, Bitraversable, Effect, ErrorOf, Joinable, Monad, PresentValue } from "@wend/core";
export type { None, Option, Path, Some } from "@wend/kernel";
