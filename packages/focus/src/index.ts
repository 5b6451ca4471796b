export { type AnywhereOptions, anywhere, type Pattern } from "./anywhere.js";
export { focus } from "./focus.js";
export { nodes } from "./nodes.js";
export type { Place } from "./place.js";
export { ifPresent } from "./property.js";
export type { Focus, FocusShape, FocusStep, StepsOf } from "./types/focus-shape.js";
export type { WithNodes } from "./types/replaced.js";
export type { AnywhereStep, GuardStep, IfPresentStep, NodesStep, PatternStep, ShapeStep } from "./types/steps.js";
export { where } from "./where.js";
