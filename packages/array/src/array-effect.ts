import type { Effect, Expectation } from "@wend/core";
import type { ArrayElement } from "./arrays.js";

/** The types of {@link combinations} and {@link zipped}. */
export interface ArrayEffect extends Effect {
  Accepts: readonly this["Item"][];
  Context: undefined;
  Value: ArrayElement<this["Source"]>;
  Wrapped: this["Item"][];
}

/** @internal */
export type List = readonly unknown[];

/** @internal */
export const expects: Expectation = {
  name: "an array",
  test: (result) => Array.isArray(result),
  ifAsync: "layer the effect inside concurrently()",
};

/** @internal An empty list leaves nothing to combine. */
export function halts(list: List): boolean {
  return list.length === 0;
}
