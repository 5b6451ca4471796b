// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type {
  Err,
  Invalid,
  Issue,
  Issues,
  Monoid,
  None,
  Ok,
  Option,
  Ordering,
  Path,
  Proceed,
  Result,
  Semigroup,
  Some,
  Step,
  Stop,
  Validation,
} from "@wend/kernel";
export type { StartingFrom, TupleHint } from "./classes/shape.js";
