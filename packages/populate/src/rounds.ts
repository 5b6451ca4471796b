import type { AsyncContext } from "@wend/async";
import type { Supply } from "@wend/core";
import { ask } from "./ask.js";
import { gather } from "./gather.js";
import type { Planner } from "./plan.js";
import type { Answer, Query } from "./queries.js";

/**
 * @internal The loaders' calls, as work for the scheduler. A round asks for all the keys that are known. When it has
 * been answered its fields are set, and the keys in its rows make the next round.
 */
export function rounds({ fields, loaders }: Planner): Supply {
  const queries: Query[] = [];
  let unanswered = 0;
  let fillers: ((populating: typeof gather) => void)[] = [];
  let checkers: ((query: Query) => void)[] = [];

  /** A round whose keys have all been asked for before needs no call. */
  const goOn = (): void => {
    do {
      for (const fill of fillers) fill(gather);
      checkers = fields.flatMap((field) => field.checker() ?? []);
      fillers = fields.flatMap((field) => field.takeHoles() ?? []);
      for (const own of loaders.values()) for (const query of own.takeNew()) queries.push(query);
      unanswered = queries.length - supply.total;
      supply.total = queries.length;
    } while (fillers.length && !unanswered);
  };

  const supply: Supply & { total: number } = {
    total: 0,
    has: (index) => index < queries.length,
    peek: (index) => [queries[index]?.keys.slice(), index],
    start: (index, context) => ask(queries[index] as Query, context as AsyncContext),
    accept(index: number, answer: unknown, late?: boolean): void {
      if (late) return;
      const query = queries[index] as Query;
      query.answer = answer as Answer;
      for (const check of checkers) check(query);
      if (!--unanswered) goOn();
    },
  };
  goOn();
  return supply;
}
