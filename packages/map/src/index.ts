export { type MapKey, type MapShape, type MapValue, maps } from "./maps.js";
export type * from "./mentioned.js";
export { type SetShape, sets } from "./sets.js";
