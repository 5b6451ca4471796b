// Names that have moved out of core. The released versions of the five structures still import them from here.

import { shapeOfStructure } from "@wend/kernel/internal";
import type { Shape } from "./classes/shape.js";
import type { Filterable } from "./classes/traversable.js";

export { MutableStructure, Structure } from "@wend/kernel/internal";

/** @deprecated Use `shapeOfStructure` from `@wend/kernel/internal`. */
export const structureShape: <T extends Shape, H = unknown>(tag: string) => Filterable<T, H> = shapeOfStructure;
