import { hasProperty, type Slots } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import type { KeyTable } from "./key-table.js";
import { Matches } from "./matches.js";
import { hasParts, isAbsent, isColumns, keyOfColumns, type Matching, type Selector } from "./matching.js";
import type { Query, Wanted } from "./queries.js";

function propertyOf(row: unknown, name: PropertyKey): unknown {
  const value = (row as Slots)[name];
  if (value !== undefined || hasProperty(Object(row), name)) return value;
  const fix = String(name).includes(".")
    ? `a name is not a path, so write by: (row) => row.${String(name)}`
    : "by must name a property that the loader selects";
  throw new MismatchError(`a row with ${String(name)}`, row, [], fix);
}

function keyOfRow(row: unknown, by: Selector): unknown {
  if (typeof by === "function") return by(row);
  return isColumns(by) ? keyOfColumns(by.map((name) => propertyOf(row, name))) : propertyOf(row, by);
}

/** Whether `by` found a complete key. A misspelt property gives `undefined`, as the key or as one of its parts. */
function isWhole(found: unknown): boolean {
  return hasParts(found) ? !Object.values(found).includes(undefined) : found !== undefined;
}

function isTuple({ key }: Wanted): boolean {
  return Array.isArray(key);
}

/**
 * Whether an array that `by` found is several keys, such as a row's tags. If the wanted keys are tuples, `[1, 2]` is
 * one key, and only `[[1, 2], [3, 4]]` is several.
 */
function isListOfKeys(found: unknown, by: Selector, hasTuples: boolean | undefined): found is unknown[] {
  return (
    Array.isArray(found) && !isColumns(by) && (!hasTuples || found.every((key) => isAbsent(key) || Array.isArray(key)))
  );
}

/** @internal Matches rows by the keys that `by` finds in them. */
export function matchBy(rows: readonly unknown[], matching: Matching, query: Query, table: KeyTable): Matches {
  const by = matching.by as Selector;
  const matches = new Matches(query.wanted.length);
  const matched = matches.rows;
  let hasTuples: boolean | undefined;
  /** The rows that answer the keys of another lookUp of this loader, each with its key. */
  const ofOthers: [key: unknown, row: unknown][] = [];

  const claimant = (key: unknown, row: unknown): Wanted | undefined => {
    if (isAbsent(key)) return undefined;
    if (table.isAnothers(key)) return void ofOthers.push([key, row]);
    return table.find(key) ?? void matches.unclaimed.push(key);
  };
  const give = (wanted: Wanted | undefined, row: unknown): void => {
    // A key of another call gets its rows from that call.
    if (wanted?.query !== query) return;
    const earlier = matched[wanted.position];
    if (earlier === undefined) matched[wanted.position] = matching.many ? [row] : row;
    else if (matching.many) (earlier as unknown[]).push(row);
    else if (earlier !== row) matches.repeated.add(wanted.position);
  };

  let hasKey = false;
  for (const row of rows) {
    if (isAbsent(row)) continue;
    const found = keyOfRow(row, by);
    hasKey ||= isWhole(found);
    if (Array.isArray(found)) hasTuples ??= query.wanted.some(isTuple);
    if (!isListOfKeys(found, by, hasTuples)) give(claimant(found, row), row);
    else for (const wanted of new Set(found.map((key) => claimant(key, row)))) give(wanted, row);
  }
  if (!hasKey && !matched.some(Boolean) && !rows.every(isAbsent))
    throw new MismatchError("by to find a key in some row", undefined, [], "it must read what the loader selects");

  // A row that came for another lookUp's key may match one of ours under `dedupe`. Since `dedupe` may not expect those
  // keys, it is tried on them only if one of ours may still lack a row.
  const mayLack = (wanted: Wanted): boolean => matching.many || matched[wanted.position] === undefined;
  if (!ofOthers.length || !query.wanted.some((wanted) => !table.isAnothers(wanted.key) && mayLack(wanted)))
    return matches;
  for (const [key, row] of ofOthers) {
    const identity = table.tryIdentityOf(key);
    const wanted = identity === undefined ? undefined : table.find(key, identity);
    if (wanted && mayLack(wanted)) give(wanted, row);
  }
  return matches;
}
