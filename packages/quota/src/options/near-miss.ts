import { MismatchError } from "@wend/kernel";
import { functionRule, isLimit, type OptionRule, type OptionRules } from "./option-rules.js";

/** What people write for the options of every entry point. */
const commonOtherNames: Readonly<Record<string, RegExp>> = {
  concurrency: /^(max)?(concurren(t|cy)|parallel|batchSize)$/i,
  signal: /^abortSignal$/,
  limiter: /^limit$/,
  onProgress: /^progress$/,
};

/** Their values are checked only by a limiter that reads them. */
const measureRules: readonly [string, OptionRule][] = [
  ["costOf", functionRule],
  ["keyOf", functionRule],
];

/** Tells whether `key` starts as `name` does, and differs only in case, in order, or by one letter. */
function isMisspelt(key: string, name: string): boolean {
  let extra = key.toLowerCase();
  if (extra[0] !== name[0]) return false;
  for (const letter of name.toLowerCase()) extra = extra.replace(letter, "");
  return extra.length < 2 && key.length - extra.length > name.length - 2;
}

/**
 * @internal Refuses a key that was surely meant as an option. People pass wider objects, so an unknown key is a near
 * miss only if its value would suit the option, and the option itself is left out.
 */
export function refuseNearMiss(options: object, rules: OptionRules): void {
  const given = options as Record<string, unknown>;
  for (const key in given) {
    if (rules[key] || given[key] === null) continue;
    for (const [name, [, test, otherNames = commonOtherNames[name]]] of [...Object.entries(rules), ...measureRules]) {
      if (given[name] === undefined && (otherNames?.test(key) || isMisspelt(key, name)) && test(given[key]))
        throw new MismatchError("a known option", key, [], `use ${name}`);
    }
  }
  // Beside other keys, `limit` is as likely to be the size of a page.
  if (isLimit(given.limit) && Object.keys(given).length < 2 && given.concurrency === undefined)
    throw new MismatchError("a known option", "limit", [], "use concurrency");
}
