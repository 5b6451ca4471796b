import type { Loader } from "@wend/async/internal";

/** @internal One of the keys that a loader gets. */
export interface Wanted {
  readonly key: unknown;
  /** A loader's keys are numbered from 0, in the order in which they came. */
  readonly number: number;
  /** The call that asks for it, once there is one, and its position among that call's keys. */
  query: Query | undefined;
  position: number;
}

/** @internal One call of a loader. */
export interface Query {
  readonly loader: Loader;
  readonly wanted: Wanted[];
  answer?: Answer;
}

/** @internal What a loader gave, with no promise left in it. */
export interface Answer {
  readonly rows: readonly unknown[] | ReadonlyMap<unknown, unknown>;
  /** The array that the loader was given, which it may have changed. */
  readonly given: readonly unknown[];
}

/** @internal The keys of a call, in a new array. */
export function keysOf({ wanted }: Query): unknown[] {
  return wanted.map(({ key }) => key);
}

/** @internal All that is asked of one loader. No key is asked for twice, and here an object is only itself. */
export class Queries {
  /** The most keys in one call. */
  size: number = Infinity;
  readonly byKey: Map<unknown, Wanted> = new Map();
  readonly #loader: Loader;

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  want(key: unknown): Wanted {
    const known = this.byKey.get(key);
    if (known) return known;
    const wanted: Wanted = { key, number: this.byKey.size, query: undefined, position: 0 };
    this.byKey.set(key, wanted);
    return wanted;
  }

  /** Gives the calls for those of some keys that have none. */
  queriesFor(due: readonly Wanted[]): Query[] {
    const queries: Query[] = [];
    let query: Query | undefined;
    for (const wanted of due) {
      if (wanted.query) continue;
      if (!query || query.wanted.length === this.size) {
        query = { loader: this.#loader, wanted: [] };
        queries.push(query);
      }
      wanted.query = query;
      wanted.position = query.wanted.push(wanted) - 1;
    }
    return queries;
  }
}
