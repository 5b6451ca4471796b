export { each, optional } from "./containers.js";
export { type Derived, type DerivedShape, type DescriptionOf, derive, refer } from "./derive.js";
export { type Description, element, type Hole, type OtherHole } from "./description.js";
export {
  type At,
  type FieldDescriptions,
  fields,
  type HasFields,
  type HoldingKeys,
  type Only,
  type PositionDescriptions,
  tuple,
  type Without,
} from "./fields.js";
export {
  type IsNested,
  type JsonShape,
  jsonLeaves,
  type LeafOf,
  type WithLeafValues,
  type WithLeaves,
} from "./json-leaves.js";
export { type Tagged, type TagName, type VariantDescriptions, variants } from "./variants.js";
