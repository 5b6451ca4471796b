import { isBoolean, type OptionRule } from "../scheduler/option-rules.js";

/** How equal elements are told: `true` compares as a Map compares keys, and a function gives the key to compare by. */
export type Dedupe<A> = boolean | ((element: A) => unknown) | undefined;

/** @internal */
export const dedupeRule: OptionRule = [
  "a boolean or a function",
  (value) => isBoolean(value) || typeof value === "function",
  /^(deduplicate|unique|distinct)$/,
];

/** @internal The key by which an element is compared. */
export function dedupeKey(dedupe: Dedupe<unknown>, element: unknown): unknown {
  return typeof dedupe === "function" ? dedupe(element) : element;
}
