import { MismatchError } from "@wend/kernel";
import { checkIsOptions, unknownOption } from "./check-is-options.js";
import { refuseNearMiss } from "./near-miss.js";
import { commonRules, type OptionRule, type OptionRules } from "./option-rules.js";
import type { AsyncOptions, CallOptions } from "./options.js";

/** People pass wider objects, whose `rate` may be a price. */
function isRate(value: unknown): boolean {
  const rate = Object(Array.isArray(value) ? value[0] : value);
  return rate["~rate"] || (rate.per > 0 && (rate.calls || rate.cost));
}

/** @internal Refuses a bad value, and an option that belongs elsewhere. Gives all the rules that apply. */
export function checkOptionValues(options: CallOptions, ownRules?: OptionRules): OptionRules {
  const given = checkIsOptions(options);
  const rules = ownRules ? { ...commonRules, ...ownRules } : commonRules;
  for (const name of Object.keys(rules)) {
    const [expected, test] = rules[name] as OptionRule;
    if (given[name] !== undefined && !test(given[name])) throw new MismatchError(expected, given[name], [name]);
  }
  const perKey = Object(given.perKey);
  const misplaced = isRate(given.rate) ? "rate" : (perKey.concurrency || isRate(perKey.rate)) && "perKey";
  if (misplaced) throw unknownOption(misplaced, `pass { limiter: limiter(n, { ${misplaced} }) }`);
  if (given.stopOnError === false && !rules.stopAfter) throw unknownOption("stopOnError", "use mapSettled");
  return rules;
}

/** @internal Refuses a bad value, and a near miss of an option. */
export function checkOptions(options: CallOptions, ownRules?: OptionRules): void {
  refuseNearMiss(options, checkOptionValues(options, ownRules));
}

/** Options whose signal is not `null`. */
type Checked = CallOptions & AsyncOptions;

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
