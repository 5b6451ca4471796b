export { each, optional } from "./containers.js";
export { type Derived, type DerivedShape, type DescriptionOf, derive, refer } from "./derive.js";
export { type Description, element, type Hole, type OtherHole } from "./description.js";
export { fields, tuple } from "./fields.js";
export { type JsonShape, jsonLeaves, type LeafOf, type WithLeafValues, type WithLeaves } from "./json-leaves.js";
export { variants } from "./variants.js";
