import { inspect } from "node-inspect-extracted";

/** Names a bar, from its callback's arguments and the number of calls before it. */
export type Label = (parameters: readonly unknown[], index: number) => string;

function brief(value: unknown): string {
  return typeof value === "string" ? value : inspect(value, { depth: 0, maxArrayLength: 3, breakLength: Infinity });
}

/** The steps of a key. That of a `nest` is a pair of keys, and that of a `focus` is a place with a path. */
function stepsOf(key: unknown): unknown[] {
  if (Array.isArray(key)) return key.flatMap(stepsOf);
  return typeof key === "object" && key !== null && "path" in key && "parent" in key ? stepsOf(key.path) : [key];
}

/** By the key or path at this position of the arguments, as in `[0].lines[1].sku`. */
export function byKey(position: number): Label {
  return (parameters) =>
    stepsOf(parameters[position])
      .map((step, depth) => (typeof step === "string" ? `${depth > 0 ? "." : ""}${step}` : `[${brief(step)}]`))
      .join("") || "(root)";
}

/** By the first argument, for callbacks that have no key. */
export const bySeed: Label = ([seed]) => brief(seed);

/** By the keys that a loader is asked for. */
export const byKeys: Label = ([keys]) => brief(keys);

/** By a batch's number and size. */
export const byBatch: Label = ([batch], index) => `batch ${index + 1} (${(batch as unknown[]).length})`;

/** By the order of the calls. */
export const byOrder: Label = (_parameters, index) => `#${index + 1}`;
