/** @internal What an option's value must be, and the other names that people reach for. */
export type OptionRule = readonly [expected: string, test: (value: unknown) => boolean, otherNames?: RegExp];

/** @internal Rules by the name of their option. */
export type OptionRules = Readonly<Record<string, OptionRule>>;

/** @internal */
export function isLimit(value: unknown): boolean {
  return typeof value === "number" && value > 0 && Math.floor(value) === value;
}

/** @internal */
export function isBoolean(value: unknown): boolean {
  return typeof value === "boolean";
}

/** @internal */
export const functionRule: OptionRule = ["a function", (value) => typeof value === "function"];

/** @internal The options of every entry point. Their other names are in `near-miss.ts`. */
export const commonRules: OptionRules = {
  concurrency: ["a positive integer", isLimit],
  signal: ["a signal", (value) => value === null || Boolean(Object(value).addEventListener)],
  limiter: ["what limiter(n) gives", (value) => typeof value === "object" && typeof Object(value).run === "function"],
  onProgress: functionRule,
  drain: ["a boolean", isBoolean],
};

/** @internal The rule of `concurrency`, for an entry point where `batchSize` means something else. */
export const concurrencyOfBatches: OptionRule = ["a positive integer", isLimit, /^(max)?(concurren(t|cy)|parallel)$/i];

/** @internal */
export const orderedRule: OptionRule = ["a boolean", isBoolean, /^(preserveOrder|keepOrder|inOrder)$/];

/** @internal */
export function countRule(otherNames: RegExp): OptionRule {
  return ["a count from 0 to Infinity", (value) => value === 0 || isLimit(value), otherNames];
}

/** @internal A wait that `setTimeout` can make, which takes a longer one for none at all. */
export const waitRule: OptionRule = [
  "milliseconds from 0 to 2147483647, or Infinity",
  (value) => value === Infinity || (typeof value === "number" && value >= 0 && value < 2 ** 31),
];
