export { batched } from "./batched.js";
export { lookUp } from "./look-up.js";
export type * from "./mentioned.js";
export { populate } from "./populate.js";
export type { PopulateOptions } from "./types/arguments.js";
export type { Batched } from "./types/batched-type.js";
export type { LookUp } from "./types/look-up-type.js";
export type { Populated } from "./types/populated.js";
