export { allErrors, type FpEither, firstError } from "./fp-ts/either.js";
export { type FpApplicative, type FpEffect, fromApplicative } from "./fp-ts/from-applicative.js";
export { type FpShape, type FpTraversable, fromTraversable } from "./fp-ts/from-traversable.js";
export type * from "./fp-ts/mentioned.js";
export { toApplicative, toTraversable } from "./fp-ts/to-instances.js";
