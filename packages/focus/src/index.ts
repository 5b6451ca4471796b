export { anywhere } from "./anywhere.js";
export type { AnywhereOptions, UnskippingOptions } from "./anywhere-options.js";
export { focus } from "./focus.js";
export type * from "./mentioned.js";
export { type Named, named } from "./named.js";
export { nodes } from "./nodes.js";
export type { Place } from "./place.js";
export { ifPresent } from "./property.js";
export type { Focus, FocusShape, FocusStep, StepsOf } from "./types/focus-shape.js";
export type { Literal, MatchedBy, Pattern, Tags, Widened } from "./types/patterns.js";
export type { Replacing, WithNodes, WithTree } from "./types/replaced.js";
export type { Search, Searched } from "./types/searched.js";
export type {
  AnywhereStep,
  Declared,
  Exhaustive,
  FoundStep,
  GuardStep,
  IfPresentStep,
  LazyStep,
  NamedStep,
  NodesOf,
  NodesStep,
  PatternStep,
  ShapeStep,
  SoughtStep,
} from "./types/steps.js";
export { where } from "./where.js";
