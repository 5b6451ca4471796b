export type { Sides } from "./align.js";
export { type DictionaryShape, dictionaries } from "./dictionaries.js";
export { Dictionary, type Difference, type KeyRange } from "./dictionary.js";
export type * from "./mentioned.js";
