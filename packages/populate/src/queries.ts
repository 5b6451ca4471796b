import type { Loader } from "@wend/async/internal";
import type { Identity } from "./check-look-up.js";

/** @internal One call of a loader. */
export interface Query {
  readonly loader: Loader;
  /** Its keys, which are the loader's from the number `first` on. */
  readonly keys: readonly unknown[];
  readonly first: number;
  answer?: Answer;
}

/** @internal What a loader gave, with no promise left in it. */
export interface Answer {
  readonly rows: readonly unknown[] | ReadonlyMap<unknown, unknown>;
  /** The array that the loader was given, which it may have changed. */
  readonly given: readonly unknown[];
}

/** @internal All that one `populate` asks of one loader. Each distinct key gets a number, and is asked for once. */
export class Queries {
  /** The most keys in one call: the least `size` of the loader's lookUps. */
  size: number = Infinity;
  readonly keys: unknown[] = [];
  /** The Query that asks for each key, by the key's number. */
  readonly byNumber: Query[] = [];
  readonly #loader: Loader;
  /** Each lookUp compares keys in its own way, so there is a table of numbers for each way. */
  readonly #tables: (readonly [Identity | undefined, Map<unknown, number>])[] = [];

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  /** The numbers of the keys, by their identities. It grows with them, and must be asked for before the first is added. */
  tableFor(dedupe: Identity | undefined): ReadonlyMap<unknown, number> {
    const known = this.#tables.find(([own]) => own === dedupe);
    const table = known?.[1] ?? new Map<unknown, number>();
    if (!known) this.#tables.push([dedupe, table]);
    return table;
  }

  /** Gives a new key its number. */
  add(key: unknown): number {
    const number = this.keys.push(key) - 1;
    for (const [dedupe, table] of this.#tables) {
      const identity = dedupe ? dedupe(key) : key;
      if (this.#tables.length === 1 || !table.has(identity)) table.set(identity, number);
    }
    return number;
  }

  /** The calls for the keys that have not been asked for. */
  takeNew(): Query[] {
    const { keys, byNumber, size } = this;
    const queries: Query[] = [];
    while (byNumber.length < keys.length) {
      const first = byNumber.length;
      const query: Query = { loader: this.#loader, keys: keys.slice(first, first + size), first };
      for (const _ of query.keys) byNumber.push(query);
      queries.push(query);
    }
    return queries;
  }
}
