export type * from "./mentioned.js";
export { type BlitRange, OptionArray } from "./option-array.js";
export { type OptionArrayShape, optionArrays, type PresentValuesShape, presentValues } from "./option-arrays.js";
