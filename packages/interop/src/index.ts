export { allErrorsOf, type ForeignValidationEffect } from "./all-errors-of.js";
export { firstErrorOf } from "./first-error-of.js";
export type { ErrorIn, Foreign, ForeignEffect, ForeignShape, ForeignType, ValueIn } from "./foreign-type.js";
export type * from "./mentioned.js";
export type { ResultDefinition } from "./result-definition.js";
export { resultsOf } from "./results-of.js";
