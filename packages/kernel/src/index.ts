export { arrayMonoid, dualMonoid, endoMonoid, optionMonoid, recordMonoid, tupleMonoid } from "./composite-monoids.js";
export {
  arrayEquality,
  combineEqualities,
  type Equality,
  equalityBy,
  equalityFromOrdering,
  optionEquality,
  recordEquality,
  resultEquality,
  sameValue,
  tupleEquality,
} from "./equality.js";
export { AbsentError, CycleError, DuplicateKeyError, MismatchError, MutationError } from "./errors.js";
export type { Monoid, Semigroup } from "./monoid.js";
export { isOption, type None, none, type Option, type Some, some } from "./option.js";
export {
  arrayOrdering,
  type Comparable,
  combineOrderings,
  naturalOrdering,
  type Ordering,
  optionOrdering,
  orderingBy,
  resultOrdering,
  reverseOrdering,
  tupleOrdering,
} from "./ordering.js";
export { formatPath, type Path } from "./path.js";
export {
  allMonoid,
  anyMonoid,
  bigintProductMonoid,
  bigintSumMonoid,
  maxMonoid,
  minMonoid,
  productMonoid,
  stringMonoid,
  sumMonoid,
} from "./primitive-monoids.js";
export {
  type Err,
  err,
  type Invalid,
  type Issue,
  type Issues,
  isResult,
  type Ok,
  ok,
  type Result,
  type Validation,
} from "./result.js";
export {
  firstMonoid,
  firstSemigroup,
  lastMonoid,
  lastSemigroup,
  maxSemigroup,
  minSemigroup,
} from "./selecting-semigroups.js";
export { type Proceed, proceed, type Step, type Stop, stop } from "./step.js";
export { tryResult } from "./try-result.js";
