import { checkInOrder } from "@wend/async/internal";
import { builtInName } from "@wend/core/internal";
import { MismatchError, type Path } from "@wend/kernel";
import { isMapLike, isThenable } from "@wend/kernel/internal";
import type { KeyTable } from "./key-table.js";
import { matchBy } from "./match-by.js";
import { matchInMap } from "./match-in-map.js";
import { Matches } from "./matches.js";
import { isAbsent, isColumns, keyOfColumns, type Matching } from "./matching.js";
import { NearMisses } from "./near-misses.js";
import { type Answer, keysOf, type Query, type Wanted } from "./queries.js";
import { describeKey } from "./spelling.js";

/** @internal Stands for the row of a key that has none, where `missing` says what to do about that. */
export const NO_ROW: unique symbol = /* @__PURE__ */ Symbol();

/** @internal */
export function isError(value: unknown): boolean {
  return value instanceof Error || builtInName(Object(value))?.endsWith("Error") === true;
}

function matchInOrder(rows: readonly unknown[], query: Query, given: readonly unknown[]): Matches {
  checkInOrder(rows, keysOf(query), given, "from the loader", "use by in place of inOrder");
  const matches = new Matches(rows.length);
  for (const [position, row] of rows.entries()) if (!isAbsent(row)) matches.rows[position] = row;
  return matches;
}

function matchRows(matching: Matching, query: Query, table: KeyTable): Matches {
  const { rows, given } = query.answer as Answer;
  if (isMapLike(rows)) return matchInMap(rows, matching, query, table);
  if (!Array.isArray(rows)) {
    const fix =
      "rows" in Object(rows) ? "return its rows" : "run the query and return its rows, or a Map from key to row";
    throw new MismatchError("an array or a Map from the loader", rows, [], fix);
  }
  if (matching.by !== undefined) return matchBy(rows, matching, query, table);
  if (matching.inOrder) return matchInOrder(rows, query, given);
  const fix =
    'a database gives rows in any order, so pass { by: "id" }, or { inOrder: true } if the loader keeps the order';
  throw new MismatchError("by or inOrder for a loader that answers with an array", rows, [], fix);
}

/** @internal Whether there is no key to load: null, undefined, or columns such as `[1, null]`. A bad key throws. */
export function isNoKey(key: unknown, { by, dedupe }: Matching): boolean {
  if (isAbsent(key)) return true;
  if (isThenable(key)) throw new MismatchError("a key", key, [], "it cannot be a promise, so await it first");
  if (!isColumns(by)) return false;
  if (Array.isArray(key) && key.length === by.length) return isAbsent(keyOfColumns(key));
  if (dedupe) return false;
  const fix =
    "by lists that many columns, so each key is an array of as many parts. In a lookUp, list them in from too";
  throw new MismatchError(`a key of ${by.length} columns`, key, [], fix);
}

/** @internal The empty path, for a key that was passed by itself, as to `batched`, and not found in a source. */
export const noPath = (): Path => [];

/** @internal What `missing` gives for a key with no row. */
export function standInFor(key: unknown, missing: (key: unknown) => unknown, path: () => Path): unknown {
  const standIn = missing(key);
  if (isThenable(standIn)) throw new MismatchError("a stand-in from missing", standIn, path(), "it cannot be async");
  return standIn;
}

/** @internal Finds the row of each key in its loader's answers, in the way that one set of options says. */
export class Matcher {
  readonly #matching: Matching;
  readonly #table: KeyTable;
  readonly #matches = new Map<Query, Matches>();
  readonly #nearMisses = new Map<Matches, NearMisses>();

  constructor(matching: Matching, table: KeyTable) {
    this.#matching = matching;
    this.#table = table;
  }

  /** Reads the answer to a call, once. It throws if the answer is wrong as a whole. */
  read(query: Query): Matches {
    let matches = this.#matches.get(query);
    if (!matches) {
      matches = matchRows(this.#matching, query, this.#table);
      this.#matches.set(query, matches);
    }
    return matches;
  }

  /** Gives a key's row, its rows under `many`, or `NO_ROW`. It throws if the answer is wrong for this key. */
  rowFor({ key, position, query }: Wanted, matches: Matches, path: () => Path): unknown {
    const { many, inOrder } = this.#matching;
    const row = matches.rows[position];
    if (row === undefined && !(position in matches.rows)) return this.#lack(key, matches, path);
    if (inOrder && isError(row) && Array.isArray(query?.answer?.rows)) throw row;
    if (many && !Array.isArray(row))
      throw new MismatchError(`an array of rows for the key ${describeKey(key)}`, row, path(), "or leave many out");
    if (!matches.repeated.has(position)) return row;
    const fix = "pass { many: true } to get them all";
    throw new MismatchError(`one row for the key ${describeKey(key)}`, "several", path(), fix);
  }

  #lack(key: unknown, matches: Matches, path: () => Path): unknown {
    const { many, missing, dedupe } = this.#matching;
    const nearMisses = this.#nearMisses.get(matches) ?? new NearMisses(matches.unclaimed);
    this.#nearMisses.set(matches, nearMisses);
    const mistake = nearMisses.mistakeIn(key, dedupe);
    if (!mistake && (many || missing)) return many ? [] : NO_ROW;
    const [other] = matches.unclaimed;
    const hint = other === undefined ? "" : `the answer has a row for ${describeKey(other)}, which nothing asked for. `;
    const fix = mistake ?? `${hint}${hint ? "Pass" : "pass"} missing: () => null if a row may be gone`;
    throw new MismatchError(`a row for the key ${describeKey(key)}`, undefined, path(), fix);
  }
}
