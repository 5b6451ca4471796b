import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import { isCost } from "../gate/check-cost.js";
import type { Gate, Holder, Section, Start } from "../gate/parts.js";
import { arrange } from "../gate/section.js";
import { holdersOf, viewOf } from "../gate/view.js";
import { headerReader } from "../headers/header-reader.js";
import { type StatedQuota, statedQuotas } from "../headers/stated-quotas.js";
import { checkFields } from "../options/check-fields.js";
import type { AsyncContext } from "../options/options.js";
import { Budget } from "./budget.js";

/** The record of the try that this context belongs to, at each of its limiters. */
function chargesOf(context: AsyncContext): [Holder, Start][] {
  const view = viewOf(Object(context).limiter);
  if (!view?.holder) {
    const fix =
      "give { limiter: limiter(n) } to the work, or for a loader to batched, and pass reportUsage the callback's last argument";
    throw new MismatchError("the context of a limiter's callback", context, [], fix);
  }
  return holdersOf(view).flatMap((holder) => {
    const start = view.tickets?.find((ticket) => ticket.holder.gate === holder.gate)?.start ?? holder.start;
    return start ? [[holder, start] as [Holder, Start]] : [];
  });
}

function checkCost(cost: unknown): number | undefined {
  if (cost === undefined || (isCost(cost) && cost < Infinity)) return cost;
  throw new MismatchError("a cost of 0 or more", cost, ["cost"], "pass undefined to keep the guess");
}

/** The quotas in a reply's headers. One with no reset is left out, since there is no telling how long to wait. */
function quotasIn(headers: unknown): StatedQuota[] {
  if (headers === undefined || headers === null) return [];
  if (typeof headers !== "object" || isThenable(headers) || typeof Object(headers).headers === "object")
    throw new MismatchError("the headers of a reply", headers, ["headers"], "pass response.headers");
  return statedQuotas(headerReader(headers)).filter(({ resetsIn }) => resetsIn !== undefined);
}

/** A section gets its Budget at its first report. `instanceof` would miss one that another copy of Wend made. */
function budgetOf(gate: Gate, section: Section): Budget {
  const known = section.brakes.find((rule) => "hear" in rule);
  if (known) return known as Budget;
  const budget = new Budget(gate, section);
  section.brakes.push(budget);
  arrange(section);
  return budget;
}

function report({ gate, section: own }: Holder, start: Start, cost: number | undefined, quotas: StatedQuota[]): void {
  const isCorrected = cost !== undefined && gate.mostCost !== undefined;
  if (!isCorrected && !quotas.length) return;
  gate.amend(own.key, (section) => {
    const budget = budgetOf(gate, section);
    if (isCorrected) {
      for (const rule of section.timing) rule.correct?.(start, cost);
      start.cost = cost;
    }
    // If the key was forgotten meanwhile, it has a new section, all of whose starts came after this one.
    if (quotas.length) budget.hear(section === own ? start : { ...start, callsSoFar: 0, costSoFar: 0 }, quotas);
  });
}

/**
 * Tells a callback's limiter what the service said of the call.
 *
 * `cost` replaces the guess that the call was charged, up or down, and `undefined` keeps it. If the limiter has no rate
 * by cost, there is no cost to correct.
 *
 * `headers` are those of the reply. From their rate-limit headers the limiter, or under `perKey` the call's key, learns
 * what the server has left. When that is spent, nothing starts until the reset. Requests and tokens reset separately,
 * and if both are spent the longer wait holds. A quota whose remainder or reset cannot be read is ignored.
 *
 * @example
 * const api = limiter(8, { rate: { cost: 100, per: 60_000 } });
 * const ask = async (prompt: string, _index: number, context: AsyncContext) => {
 *   const headers = { "x-ratelimit-remaining": "59", "x-ratelimit-reset": "60" };
 *   reportUsage(context, { cost: prompt.length, headers });
 *   return prompt.toUpperCase();
 * };
 * await mapAsync(["a", "b"], ask, { limiter: api, costOf: () => 80 });
 * // => ["A", "B"]
 */
export function reportUsage(
  context: AsyncContext,
  usage: { readonly cost?: number | undefined; readonly headers?: object | null | undefined },
): void {
  const charges = chargesOf(context);
  const given = checkFields(usage, "the call's usage", ["cost", "headers"], [], "reportUsage takes { cost, headers }");
  const cost = checkCost(given.cost);
  const quotas = quotasIn(given.headers);
  for (const [holder, start] of charges) report(holder, start, cost, quotas);
}
