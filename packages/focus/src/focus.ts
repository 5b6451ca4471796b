import type { Traversable } from "@wend/core";
import { MismatchError } from "@wend/kernel";
import { elementsStep } from "./elements.js";
import { isKey } from "./key.js";
import { propertiesStep } from "./properties.js";
import { propertyStep } from "./property.js";
import { type Stepped, shapeOfSteps } from "./shape-of-steps.js";
import type { Step } from "./step.js";
import type { Focus, FocusStep, StepsOf } from "./types/focus-shape.js";

function stepsOf(step: unknown, position: number): readonly Step[] {
  if (isKey(step)) return [propertyStep(step, false)];
  if (Array.isArray(step)) return [propertiesStep(step)];
  const shape: Partial<Stepped> = Object(step);
  if (shape.open) return shape["~steps"] ?? [elementsStep(shape as Traversable)];
  throw new MismatchError("a key or a shape as each step", step, [position], "give a guard or a pattern to where");
}

/**
 * The shape of the parts of your own data that some steps lead to. A string, a number or a symbol selects that
 * property, an array of keys selects each of those, and a shape selects its elements. A callback's key is a
 * {@link Place}. What the steps never enter is shared with the source, and the focus can filter if its last step can.
 *
 * @example
 * const skus = focus(arrays, "lines", arrays, "sku");
 * const orders = [{ id: 1, lines: [{ sku: "pen", qty: 2 }] }];
 * await traverse(skus, concurrently({ concurrency: 8 }), orders, async (sku) => ({
 *   name: sku,
 * }));
 * // => [{ id: 1, lines: [{ sku: { name: "pen" }, qty: 2 }] }]
 */
export function focus<const Steps extends readonly (FocusStep | readonly PropertyKey[])[]>(
  ...steps: Steps
): Focus<StepsOf<Steps>>;
export function focus(...steps: unknown[]): unknown {
  return shapeOfSteps(steps.flatMap(stepsOf));
}
