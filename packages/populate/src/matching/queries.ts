import { type Loader, Packer } from "@wend/async/internal";

/** @internal One of the keys that a loader gets. */
export interface Wanted {
  readonly key: unknown;
  /** A loader's keys are numbered from 0, in the order in which they came. */
  readonly number: number;
  /** What it weighs, if the loader's calls have a limit on weight. */
  readonly weights: readonly number[];
  /** The call that asks for it, once there is one, and its position among that call's keys. */
  query: Query | undefined;
  position: number;
}

/** @internal One call of a loader. */
export interface Query<W extends Wanted = Wanted> {
  readonly loader: Loader;
  readonly wanted: W[];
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

/** @internal */
export function wantedFor(key: unknown, number: number, weights: readonly number[]): Wanted {
  return { key, number, weights, query: undefined, position: 0 };
}

/** @internal All that is asked of one loader. No key is asked for twice. Here objects compare by identity. */
export class Queries<W extends Wanted = Wanted> {
  /** Decides which keys share a call. */
  readonly packer: Packer = new Packer();
  readonly byKey: Map<unknown, W> = new Map();
  readonly #loader: Loader;
  readonly #make: (key: unknown, number: number, weights: readonly number[]) => W;

  constructor(loader: Loader, make: (key: unknown, number: number, weights: readonly number[]) => W) {
    this.#loader = loader;
    this.#make = make;
  }

  want(key: unknown): W {
    const known = this.byKey.get(key);
    if (known) return known;
    const wanted = this.#make(key, this.byKey.size, this.packer.weigh(key));
    this.byKey.set(key, wanted);
    return wanted;
  }

  /** Packs the keys in `due` into new calls of the loader, leaving out those that are in a call already. */
  queriesFor(due: readonly W[]): Query<W>[] {
    const queries: Query<W>[] = [];
    let query: Query<W> | undefined;
    this.packer.close();
    for (const wanted of due) {
      if (wanted.query) continue;
      if (this.packer.add(wanted.weights) || !query) {
        query = { loader: this.#loader, wanted: [] };
        queries.push(query);
      }
      wanted.query = query;
      wanted.position = query.wanted.push(wanted) - 1;
    }
    return queries;
  }
}
