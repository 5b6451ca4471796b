import { unknownOption } from "./check-is-options.js";
import { functionRule, isLimit, type OptionRules } from "./option-rules.js";

/** What people write for the options of every entry point. */
const commonOtherNames: Readonly<Record<string, RegExp>> = {
  concurrency: /^(max)?(concurren(t|cy)|parallel|batchSize)$/i,
  signal: /^abortSignal$/,
  limiter: /^limit$/,
  onProgress: /^progress$/,
};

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
  // Only a limiter that reads these two checks their values, but a misspelling is refused everywhere.
  const known: OptionRules = { costOf: functionRule, keyOf: functionRule, ...rules };
  for (const key in given) {
    if (known[key] || given[key] === null) continue;
    for (const [name, [, test, otherNames = commonOtherNames[name]]] of Object.entries(known)) {
      if (given[name] === undefined && (otherNames?.test(key) || isMisspelt(key, name)) && test(given[key]))
        throw unknownOption(key, `use ${name}`);
    }
  }
  // Beside other keys, `limit` is as likely to be the size of a page.
  if (isLimit(given.limit) && Object.keys(given).length < 2 && given.concurrency === undefined)
    throw unknownOption("limit", "use concurrency");
}
