// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type {
  Applicative,
  Effect,
  ElementOf,
  Filterable,
  Filtered,
  Fitting,
  Foldable,
  Functor,
  KeyOf,
  LayerEffect,
  Monad,
  PositionalShape,
  PresentValue,
  Rebuilt,
  Sequenced,
  Shape,
  Traversable,
  TupleHint,
  ValueOf,
  Wrapped,
  Yielding,
} from "@wend/core";
export type { Err, Issue, None, Ok, Option, Path, Result, Some } from "@wend/kernel";
export type { RecordKey, RecordValue, SameKeys, SomeKeys } from "@wend/record";
export type { Tree } from "@wend/tree";
export type { Thenable } from "./effects/concurrently.js";
export type { WebStream } from "./sources/web-stream.js";
