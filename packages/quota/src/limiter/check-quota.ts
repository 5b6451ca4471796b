import { MismatchError, type Path } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { Rate } from "../gate/parts.js";
import type { Limits, Quota } from "../gate/quota.js";
import { RollingWindow } from "../gate/rolling-window.js";
import { checkFields } from "../options/check-fields.js";
import { isLimit } from "../options/option-rules.js";

const A_RATE = "write { calls: 10, per: 1000 } for ten calls a second";

function isPositive(value: unknown): value is number {
  return typeof value === "number" && value > 0 && value < Infinity;
}

function rolling(limit: number, per: number, byCost: boolean): Rate {
  return {
    mostCost: byCost ? limit : undefined,
    rule: (_wake, _key, past) => new RollingWindow(limit, per, byCost, past),
  };
}

function isShared(rate: unknown): boolean {
  return "~rate" in Object(rate);
}

function checkRate(rate: unknown, path: Path): Rate[] {
  if (isShared(rate)) return [Object(rate)["~rate"]];
  const { calls, cost, per } = checkFields(rate, "a rate", ["calls", "cost", "per"], path, A_RATE);
  if (!isPositive(per)) throw new MismatchError("milliseconds above 0", per, [...path, "per"], A_RATE);
  if (cost !== undefined && !isPositive(cost)) throw new MismatchError("a number above 0", cost, [...path, "cost"]);
  if (!isLimit(calls) && (calls !== undefined || cost === undefined))
    throw new MismatchError("a positive integer", calls, [...path, "calls"], A_RATE);
  return [...(calls ? [rolling(calls as number, per, false)] : []), ...(cost ? [rolling(cost, per, true)] : [])];
}

/** @internal */
export function checkRates(rate: unknown, path: Path): Rate[] {
  if (rate === undefined) return [];
  if (!Array.isArray(rate)) return checkRate(rate, path);
  // Shared rates go last, since asking one spends its points.
  const entries = [...rate.entries()].sort(([, a], [, b]) => Number(isShared(a)) - Number(isShared(b)));
  return entries.flatMap(([i, one]) => checkRate(one, [...path, i]));
}

function checkPerKey(perKey: unknown): Limits {
  const fix = "write { concurrency: 2 }, { rate }, or both";
  const { concurrency, rate } = checkFields(perKey, "limits", ["concurrency", "rate"], ["perKey"], fix);
  if (concurrency === undefined && rate === undefined) throw new MismatchError("a limit", perKey, ["perKey"], fix);
  if (concurrency !== undefined && !isLimit(concurrency))
    throw new MismatchError("a positive integer", concurrency, ["perKey", "concurrency"]);
  return { concurrency: (concurrency as number | undefined) ?? Infinity, rates: checkRates(rate, ["perKey", "rate"]) };
}

/** @internal */
export function checkConcurrency(concurrency: unknown): number {
  if (isLimit(concurrency)) return concurrency as number;
  const isOptions = typeof concurrency === "object" && !isThenable(concurrency);
  const fix = isOptions ? "write limiter(5, options), or limiter(Infinity, options)" : "write limiter(5), for example";
  throw new MismatchError("a positive integer as the limit", concurrency, [], fix);
}

/** @internal Reads the arguments of `limiter`, or names the mistake. */
export function checkQuota(limit: unknown, options: unknown): Quota {
  const concurrency = checkConcurrency(limit);
  const fix = "a limiter takes rate, perKey and lend";
  const given = checkFields(options, "options", ["rate", "perKey", "lend"], [], fix);
  const { lend = true } = given;
  if (typeof lend !== "boolean") throw new MismatchError("a boolean", lend, ["lend"]);
  const rates = checkRates(given.rate, ["rate"]);
  const perKey = given.perKey === undefined ? undefined : checkPerKey(given.perKey);
  return { concurrency, rates, givenRate: given.rate, perKey, lends: lend };
}
