// Names that core no longer uses. The released versions of other packages still import them from `./internal`.

import type { Step } from "@wend/kernel";
import { shapeOfStructure } from "@wend/kernel/internal";
import { aStep, checkAnswer } from "./checks/check-answer.js";
import type { Shape } from "./classes/shape.js";
import type { Filterable } from "./classes/traversable.js";

export { MutableStructure, Structure } from "@wend/kernel/internal";

/** @deprecated Use `shapeOfStructure` from `@wend/kernel/internal`. */
export const structureShape: <T extends Shape, H = unknown>(tag: string) => Filterable<T, H> = shapeOfStructure;

/** @deprecated Use `WalkChecker`, which reports the whole path. */
export function checkStep(answer: unknown, key: unknown): Step<unknown, unknown> {
  return checkAnswer(aStep, answer, () => [key]) as Step<unknown, unknown>;
}
