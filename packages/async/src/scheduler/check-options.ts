import { MismatchError } from "@wend/kernel";
import { checkIsOptions } from "./check-is-options.js";
import type { AsyncOptions, CallOptions } from "./options.js";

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

const commonRules: OptionRules = {
  concurrency: ["a positive integer", isLimit, /^(max)?(concurren(t|cy)|parallel|batchSize)$/i],
  signal: ["a signal", (value) => value === null || Boolean(Object(value).addEventListener), /^abortSignal$/],
  limiter: [
    "what limiter(n) gives",
    (value) => typeof value === "object" && typeof Object(value).run === "function",
    /^limit$/,
  ],
  onProgress: ["a function", (value) => typeof value === "function", /^progress$/],
  drain: ["a boolean", isBoolean],
};

/** Tells whether `key` starts as `name` does, and differs only in case, in order, or by one letter. */
function isMisspelt(key: string, name: string): boolean {
  let extra = key.toLowerCase();
  if (extra[0] !== name[0]) return false;
  for (const letter of name.toLowerCase()) extra = extra.replace(letter, "");
  return extra.length < 2 && key.length - extra.length > name.length - 2;
}

/**
 * @internal Refuses a bad value, and a near miss of an option. People pass wider objects, so an unknown key is a near
 * miss only if its value would suit the option, and the option itself is left out.
 */
export function checkOptions(options: CallOptions, ownRules?: OptionRules): void {
  const given = checkIsOptions(options);
  const rules = ownRules ? { ...commonRules, ...ownRules } : commonRules;
  for (const name of Object.keys(rules)) {
    const [expected, test] = rules[name] as OptionRule;
    if (given[name] !== undefined && !test(given[name])) throw new MismatchError(expected, given[name], [name]);
  }
  for (const key in given) {
    if (rules[key] || given[key] === null) continue;
    for (const [name, [, test, otherNames]] of Object.entries(rules)) {
      if (given[name] === undefined && (otherNames?.test(key) || isMisspelt(key, name)) && test(given[key]))
        throw new MismatchError("a known option", key, [], `use ${name}`);
    }
  }
  // Beside other keys, `limit` is as likely to be the size of a page.
  if (isLimit(given.limit) && Object.keys(given).length < 2 && given.concurrency === undefined)
    throw new MismatchError("a known option", "limit", [], "use concurrency");
  if (given.rate && !given.limiter && Object([given.rate].flat()[0]).per)
    throw new MismatchError("a known option", "rate", [], "pass { limiter: limiter(n, { rate }) }");
  if (given.stopOnError === false && !rules.stopAfter)
    throw new MismatchError("a known option", "stopOnError", [], "use mapSettled");
}

/** @internal The rule of `concurrency`, for an entry point where `batchSize` means something else. */
export const concurrencyOfBatches: OptionRule = ["a positive integer", isLimit, /^(max)?(concurren(t|cy)|parallel)$/i];

/** @internal Options whose signal is not `null`. */
export type Checked = CallOptions & AsyncOptions;

/** @internal Checks the options, and changes some. A spread would miss inherited ones, such as a controller's signal. */
export function overriding(options: CallOptions, changes: Checked, ownRules?: OptionRules): Checked {
  checkOptions(options, ownRules);
  const { concurrency, limiter, signal, onProgress, drain, costOf, keyOf, "~held": held } = options;
  return {
    concurrency,
    limiter,
    signal: signal ?? undefined,
    onProgress,
    drain,
    costOf,
    keyOf,
    "~held": held,
    ...changes,
  };
}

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
