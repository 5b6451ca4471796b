import type { AsyncContext } from "@wend/async";
import type { Supply } from "@wend/core";
import { ask } from "../matching/ask.js";
import { type Answer, keysOf, type Query, type Wanted } from "../matching/queries.js";
import type { Field } from "./field.js";
import { gather } from "./gather.js";
import type { Plan, Planner } from "./plan.js";

/**
 * The lookUps of one loader whose keys can be sent now. Those at one depth share a call, so they wait while any lookUp
 * of this loader, at that depth or a shallower one, may still get keys.
 */
function dueAmong(fields: readonly Field<Plan>[]): Field<Plan>[] {
  const firstOpenDepth = Math.min(...fields.filter((field) => !field.hasAllKeys).map(({ depth }) => depth));
  return fields.filter(({ depth }) => depth < firstOpenDepth);
}

/** The keys of some lookUps, in the order in which they came to their loader. */
function keysInOrder(fields: readonly Field<Plan>[]): Wanted[] {
  const wanted = ([] as Wanted[]).concat(...fields.map((field) => field.wanted));
  return fields.length > 1 ? wanted.sort((a, b) => a.number - b.number) : wanted;
}

/** @internal The loaders' calls, as work for the scheduler. Each answer fills fields, whose rows bring more keys. */
export function rounds({ fields, loaders }: Planner): Supply {
  const queries: Query[] = [];
  const asked = new Set<Field<Plan>>();

  const goOn = (): void => {
    for (const field of fields) field.fillIfAnswered(gather);
    for (const sharing of loaders.values()) {
      const due = dueAmong(sharing.fields).filter((field) => !asked.has(field));
      for (const field of due) asked.add(field);
      for (const query of sharing.queries.queriesFor(keysInOrder(due))) queries.push(query);
    }
    supply.total = queries.length;
  };

  const supply: Supply & { total: number } = {
    total: 0,
    has: (index) => index < queries.length,
    peek: (index) => [keysOf(queries[index] as Query), index],
    start: (index, context) => ask(queries[index] as Query, context as AsyncContext),
    accept(index: number, answer: unknown, late?: boolean): void {
      if (late) return;
      const query = queries[index] as Query;
      query.answer = answer as Answer;
      for (const field of loaders.get(query.loader)?.fields ?? []) field.checkAnswer(query);
      goOn();
    },
  };
  goOn();
  return supply;
}
