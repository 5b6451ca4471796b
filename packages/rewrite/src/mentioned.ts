// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { AsyncContext, AsyncOptions, Given, Limiter, Measures, OptionsFor, Progress } from "@wend/async";
export type { ElementOf, Fitting, Functor, Rebuilt, Shape, Traversable } from "@wend/core";
export type { NodesOf, Place } from "@wend/focus";
export type { Path } from "@wend/kernel";
