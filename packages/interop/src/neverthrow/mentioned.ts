// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
// Those whose names the library also uses have a prefix, so that one module can re-export both.
export type {
  AsyncContext,
  AsyncOptions,
  Given,
  Limiter,
  Measures,
  OptionsFor,
  Progress,
  PromiseEffect,
  Thenable,
} from "@wend/async";
export type {
  Applicative,
  Effect,
  Functor,
  Joinable,
  Monad,
  PresentValue,
  Shape,
  Traversable,
  ValueOf,
  Wrapped,
  Yielding,
} from "@wend/core";
export type { Err as WendErr, Invalid, Issue, Issues, Ok as WendOk, Path, Validation } from "@wend/kernel";
export type { IssueErrorOf } from "@wend/result";
export type { ForeignValidationEffect } from "../all-errors-of.js";
export type { ErrorIn, Foreign, ForeignEffect, ForeignShape, ForeignType, ValueIn } from "../foreign-type.js";
