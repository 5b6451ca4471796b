import { Distinct, identityOf, KeyMap } from "@wend/async/internal";
import type { KeyTable } from "./key-table.js";
import { Matches } from "./matches.js";
import { isAbsent, type Matching } from "./matching.js";
import type { Query, Wanted } from "./queries.js";
import { spellingOf } from "./spelling.js";

type Rows = ReadonlyMap<unknown, unknown>;

/** `Map.groupBy` on a Date makes a group for each row, so under `many` the groups of one key are joined. */
function joined(earlier: unknown, row: unknown): unknown {
  return Array.isArray(earlier) && Array.isArray(row) ? [...new Set([...earlier, ...row])] : row;
}

/**
 * Scans a Map for the keys that `get` did not find, since it may hold an equal key that is another object, such as a
 * second Date for the same time. Returns the Map's keys that matched none of them.
 */
function searchEntries(
  rows: Rows,
  lacking: Wanted[],
  table: KeyTable,
  give: (at: number, row: unknown) => void,
): unknown[] {
  const { dedupe } = table;
  const seekers = new Distinct<Wanted[]>(dedupe, new KeyMap());
  for (const wanted of lacking) seekers.getOrAdd(wanted.key, () => []).push(wanted);
  const spellings = new Set(dedupe && lacking.flatMap(({ key }) => [key, dedupe(key)].map((one) => spellingOf(one))));
  const seekersOf = (key: unknown): Wanted[] | undefined => {
    // The Map's key may already be a result of `dedupe`, and applying that twice could match the wrong row. So it is
    // applied only to an object, or to a key that is spelt like a wanted one.
    const mayBeRaw = dedupe && (typeof key === "object" || spellings.has(spellingOf(key)));
    const identity = mayBeRaw ? table.tryIdentityOf(key) : undefined;
    return (identity === undefined ? undefined : seekers.get(key, identity)) ?? seekers.get(key, key);
  };
  const others: unknown[] = [];
  for (const [key, row] of rows) {
    if (isAbsent(key)) continue;
    const found = seekersOf(key);
    if (found) for (const { position } of found) give(position, row);
    else others.push(key);
  }
  return others;
}

/** @internal Matches rows that came as a Map. Its keys may be the wanted keys, equal ones, or what `dedupe` gives. */
export function matchInMap(rows: Rows, { many, missing, dedupe }: Matching, query: Query, table: KeyTable): Matches {
  const matches = new Matches(query.wanted.length);
  const give = (position: number, row: unknown): void => {
    if (row !== undefined || !missing) matches.rows[position] = many ? joined(matches.rows[position], row) : row;
  };
  const identities = new Set<unknown>();
  const lacking: Wanted[] = [];
  for (const wanted of query.wanted) {
    const { key, position } = wanted;
    const row = rows.get(key);
    if (row !== undefined || rows.has(key)) give(position, row);
    else if (!table.isAnothers(key)) {
      const identity = identityOf(dedupe, key);
      identities.add(identity);
      if (rows.has(identity)) give(position, rows.get(identity));
      else lacking.push(wanted);
    }
  }
  if (!lacking.length) return matches;
  for (const key of searchEntries(rows, lacking, table, give))
    if (!table.queries.byKey.has(key) && !identities.has(key)) matches.unclaimed.push(key);
  return matches;
}
