export { anywhere } from "./anywhere.js";
export type { AnywhereOptions } from "./anywhere-options.js";
export { focus } from "./focus.js";
export type * from "./mentioned.js";
export { type Named, named } from "./named.js";
export { nodes } from "./nodes.js";
export type { Place } from "./place.js";
export { ifPresent } from "./property.js";
export type { Focus, FocusShape, FocusStep, StepsOf } from "./types/focus-shape.js";
export type { Literal, MatchedBy, Pattern, Widened } from "./types/patterns.js";
export type { WithNodes, WithTree } from "./types/replaced.js";
export type {
  AnywhereStep,
  FoundStep,
  GuardStep,
  IfPresentStep,
  NodesOf,
  NodesStep,
  PatternStep,
  ShapeStep,
  SoughtStep,
} from "./types/steps.js";
export { where } from "./where.js";
