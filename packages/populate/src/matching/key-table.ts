import { Distinct, KeyMap } from "@wend/async/internal";
import type { Dedupe } from "./matching.js";
import type { Queries, Wanted } from "./queries.js";

/** @internal A loader's keys, as those of its lookUps see them that compare keys in one way. */
export class KeyTable<W extends Wanted = Wanted> {
  readonly queries: Queries<W>;
  readonly dedupe: Dedupe | undefined;
  /** Whether objects compare by the rule in `same-key.ts`. If not, each is only itself. */
  readonly byValue: boolean;
  readonly #distinct: Distinct<W>;
  /** The keys that came through this table, except for the plain ones. */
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

  /** Whether a key was wanted only by a lookUp that compares in another way, and so is not for this `dedupe` to see. */
  isAnothers(key: unknown): boolean {
    const wanted = this.#isPlain(key) ? undefined : this.queries.byKey.get(key);
    return wanted !== undefined && !this.#own.has(wanted);
  }

  /** What `dedupe` gives for a value that it may not be written for. It is `undefined` if it fails there. */
  tryIdentityOf(value: unknown): unknown {
    try {
      return this.dedupe ? this.dedupe(value) : value;
    } catch {
      return undefined;
    }
  }

  /** A plain key is the same as no other, so the loader's own table serves. */
  #isPlain(key: unknown): boolean {
    return !this.dedupe && typeof key !== "object";
  }

  readonly #wantAsOwn = (key: unknown): W => {
    const wanted = this.queries.want(key);
    this.#own.add(wanted);
    return wanted;
  };
}
