import { Distinct, KeyMap } from "@wend/async/internal";
import type { Dedupe } from "./matching.js";
import type { Queries, Wanted } from "./queries.js";

/**
 * @internal Decides which of a loader's keys are the same. Two lookUps may share a loader and still compare keys
 * differently, as when only one has `dedupe`. Then each has its own KeyTable, over the same `queries`.
 */
export class KeyTable<W extends Wanted = Wanted> {
  readonly queries: Queries<W>;
  readonly dedupe: Dedupe | undefined;
  /** Whether objects compare by value, as `same-key.ts` says. If not, they compare by identity. */
  readonly byValue: boolean;
  readonly #distinct: Distinct<W>;
  /** The keys that were asked for through this table, except those that pass `#isPlain`. */
  readonly #own = new Set<W>();

  constructor(queries: Queries<W>, dedupe: Dedupe | undefined, byValue: boolean) {
    this.queries = queries;
    this.dedupe = dedupe;
    this.byValue = byValue;
    this.#distinct = new Distinct(dedupe, byValue ? new KeyMap() : new Map());
  }

  want(key: unknown): W {
    return this.#isPlain(key) ? this.queries.want(key) : this.#distinct.getOrAdd(key, this.#wantAsOwn);
  }

  /** The key that was wanted and is the same as this one. `identity` is what `dedupe` gives for it, if that is known. */
  find(key: unknown, identity?: unknown): W | undefined {
    return this.#isPlain(key) ? this.queries.byKey.get(key) : this.#distinct.get(key, identity);
  }

  /** Whether only another table's lookUp asked for this key. This table's `dedupe` may not expect such a key. */
  isAnothers(key: unknown): boolean {
    const wanted = this.#isPlain(key) ? undefined : this.queries.byKey.get(key);
    return wanted !== undefined && !this.#own.has(wanted);
  }

  /** Calls `dedupe` on a value that it may not expect, and gives `undefined` if it throws. */
  tryIdentityOf(value: unknown): unknown {
    try {
      return this.dedupe ? this.dedupe(value) : value;
    } catch {
      return undefined;
    }
  }

  /** With no `dedupe`, a primitive key equals only itself, so the loader's own Map of keys is enough. */
  #isPlain(key: unknown): boolean {
    return !this.dedupe && typeof key !== "object";
  }

  readonly #wantAsOwn = (key: unknown): W => {
    const wanted = this.queries.want(key);
    this.#own.add(wanted);
    return wanted;
  };
}
