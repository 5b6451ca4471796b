export { each, optional } from "./containers.js";
export { type Derived, type DerivedShape, type DescriptionOf, derive, refer } from "./derive.js";
export { type Description, element, type Hole, type OtherHole } from "./description.js";
export { fields, tuple } from "./fields.js";
export { type JsonShape, jsonLeaves } from "./json-leaves.js";
export type { LeafOf, LeafOfMember, WithLeafValues, WithLeaves } from "./leaf-types.js";
export type * from "./mentioned.js";
export { variants } from "./variants.js";
