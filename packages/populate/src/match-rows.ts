import { checkInOrder, describeLookAlike, lookAlike } from "@wend/async/internal";
import { builtInName, hasProperty, type Slots } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isMapLike } from "@wend/kernel/internal";
import type { Selector, Spec } from "./check-look-up.js";
import type { Answer, Query } from "./queries.js";

/** @internal What a loader's answer has for each key of its Query, by position. A key with no row has a hole. */
export interface Matches {
  readonly rows: unknown[];
  /** The positions for which there is more than one row, though the lookUp wants one. */
  readonly repeated?: Set<number>;
}

/** @internal The numbers of a loader's keys, by their identities. */
export type Numbers = ReadonlyMap<unknown, number>;

function keyOfRow(row: unknown, by: Selector): unknown {
  if (typeof by === "function") return by(row);
  const key = (row as Slots)[by];
  if (key !== undefined || hasProperty(Object(row), by)) return key;
  throw new MismatchError(`a row with ${String(by)}`, row, [], "by must name a property that the loader selects");
}

function isError(value: unknown): boolean {
  return typeof value === "object" && value !== null && builtInName(value)?.endsWith("Error") === true;
}

function matchByKey(rows: readonly unknown[], { by, many, dedupe }: Spec, query: Query, numbers: Numbers): Matches {
  const matched: unknown[] = new Array(query.keys.length);
  const repeated = new Set<number>();
  for (const row of rows) {
    if (row === null || row === undefined) continue;
    const key = keyOfRow(row, by as Selector);
    if (key === null || key === undefined) continue;
    const at = (numbers.get(dedupe ? dedupe(key) : key) ?? -1) - query.first;
    // A row that this call did not ask for belongs to another call, or to none.
    if (at < 0 || at >= matched.length) continue;
    const earlier = matched[at];
    if (earlier === undefined) matched[at] = many ? [row] : row;
    else if (many) (earlier as unknown[]).push(row);
    else repeated.add(at);
  }
  return { rows: matched, repeated };
}

function matchInOrder(rows: readonly unknown[], { keys }: Query, given: readonly unknown[]): Matches {
  checkInOrder(rows, keys, given, "from the loader", "use by in place of inOrder");
  const matched: unknown[] = new Array(keys.length);
  for (const [at, row] of rows.entries()) {
    if (isError(row)) throw row;
    if (row !== null && row !== undefined) matched[at] = row;
  }
  return { rows: matched };
}

/** A Map may be keyed by the keys, by their identities, or by other objects with those identities. */
function matchInMap(rows: ReadonlyMap<unknown, unknown>, { dedupe }: Spec, { keys }: Query): Matches {
  const matched: unknown[] = new Array(keys.length);
  let byIdentity: Map<unknown, unknown> | undefined;
  for (const [at, key] of keys.entries()) {
    const row = rows.get(key);
    if (row !== undefined || rows.has(key)) matched[at] = row;
    else if (dedupe) {
      byIdentity ??= new Map(Array.from(rows, ([own, value]) => [Object(own) === own ? dedupe(own) : own, value]));
      if (byIdentity.has(dedupe(key))) matched[at] = byIdentity.get(dedupe(key));
    }
  }
  return { rows: matched };
}

/** @internal Reads the answer to a Query in the way that a lookUp says. */
export function matchRows(spec: Spec, query: Query, numbers: Numbers): Matches {
  const { rows, given } = query.answer as Answer;
  if (isMapLike(rows)) return matchInMap(rows, spec, query);
  if (!Array.isArray(rows)) {
    const fix = "rows" in Object(rows) ? "return its rows" : "return the rows, or a Map from key to row";
    throw new MismatchError("an array or a Map from the loader", rows, [], fix);
  }
  if (spec.by !== undefined) return matchByKey(rows, spec, query, numbers);
  if (spec.inOrder) return matchInOrder(rows, query, given);
  const fix =
    'a database gives rows in any order, so pass { by: "id" }, or { inOrder: true } if the loader keeps the order';
  throw new MismatchError("by or inOrder for a loader that answers with an array", rows, [], fix);
}

/** @internal Says why a key has no row, if the answer has one whose key only looks the same. */
export function nearMiss({ by, dedupe }: Spec, { answer }: Query, key: unknown): string | undefined {
  const { rows } = answer as Answer;
  const listed = (by === undefined ? [] : (rows as unknown[])) as Iterable<unknown>;
  const answered = isMapLike(rows)
    ? [...rows.keys()]
    : [...listed].flatMap((row) => (row === null || row === undefined ? [] : [keyOfRow(row, by as Selector)]));
  const isObject = Object(key) === key;
  const twin = isObject && dedupe ? undefined : lookAlike(key, answered);
  if (twin === undefined) return undefined;
  if (isObject) return "keys that are objects compare by identity, so pass dedupe, such as String";
  return `there is a row for ${describeLookAlike(twin, key)}. Convert one, or pass { dedupe: String }`;
}
