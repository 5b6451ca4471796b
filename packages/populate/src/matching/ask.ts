import type { AsyncContext } from "@wend/async";
import { allOf } from "@wend/async/internal";
import { observe, observeAll } from "@wend/core/internal";
import { isMapLike, isThenable } from "@wend/kernel/internal";
import { type Answer, keysOf, type Query } from "./queries.js";

async function settled(pending: unknown, given: readonly unknown[]): Promise<Answer> {
  const rows = (await pending) as Answer["rows"];
  if (Array.isArray(rows)) {
    if (!rows.some(isThenable)) return { rows, given };
    observeAll(rows);
    return { rows: await allOf(rows), given };
  }
  if (!isMapLike(rows)) return { rows, given };
  let hasPromises = false;
  for (const row of rows.values()) {
    if (!isThenable(row)) continue;
    observe(row);
    hasPromises = true;
  }
  if (!hasPromises) return { rows, given };
  const keys = [...rows.keys()];
  const values = await allOf([...rows.values()]);
  return { rows: new Map(keys.map((key, i) => [key, values[i]])), given };
}

/** @internal Calls a loader, and waits for its answer and for each promise in that. It throws at once if the loader does. */
export function ask(query: Query, context: AsyncContext): Promise<Answer> {
  const { loader } = query;
  const given = keysOf(query);
  return settled(loader(given, context), given);
}
