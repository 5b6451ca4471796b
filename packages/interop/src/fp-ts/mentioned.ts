// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type {
  Applicative,
  Effect,
  EffectDefinition,
  Expectation,
  Functor,
  Monad,
  PresentValue,
  Shape,
  Traversable,
} from "@wend/core";
export type { Err, Invalid, Issue, Issues, Ok, Path, Validation } from "@wend/kernel";
export type { IssueErrorOf } from "@wend/result";
export type { ForeignValidationEffect } from "../all-errors-of.js";
export type { ErrorIn, Foreign, ForeignEffect, ForeignType, ValueIn } from "../foreign-type.js";
export type { Instance as FpInstance } from "./kinds.js";
