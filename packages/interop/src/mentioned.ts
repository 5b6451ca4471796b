// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Applicative, Effect, Functor, Joinable, Monad, PresentValue, Shape, Traversable } from "@wend/core";
export type { Err, Invalid, Issue, Issues, Ok, Path, Result, Validation } from "@wend/kernel";
export type { IssueErrorOf } from "@wend/result";
