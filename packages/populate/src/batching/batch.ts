import type { Limiter } from "@wend/async";
import { nextTurn } from "@wend/async/internal";
import { KeyTable } from "../matching/key-table.js";
import { Matcher } from "../matching/matcher.js";
import { Queries, type Query, type Wanted } from "../matching/queries.js";
import type { Settings } from "./check-batched.js";
import { KeyRequest, noPath } from "./key-request.js";
import { SharedCall } from "./shared-call.js";

/** @internal The keys that are gathered in one turn of the event loop, or in `maxWait`, and are then sent together. */
export class Batch {
  readonly #settings: Settings;
  readonly #table: KeyTable;
  /** The request for each key, by the key's number. */
  readonly #requests: KeyRequest[] = [];
  readonly #onFailure: (request: KeyRequest) => void;
  readonly #onSent: () => void;
  /** Ends the wait of `maxWait`. */
  #hurry: (() => void) | undefined;

  constructor(settings: Settings, onFailure: (request: KeyRequest) => void, onSent: () => void) {
    const queries = new Queries(settings.loader);
    queries.size = settings.size ?? Infinity;
    this.#settings = settings;
    this.#table = new KeyTable(queries, settings.dedupe, true);
    this.#onFailure = onFailure;
    this.#onSent = onSent;
    this.#gathered().then(() => this.#send());
  }

  requestFor(key: unknown): KeyRequest {
    const { number } = this.#table.want(key);
    const requests = this.#requests;
    if (number === requests.length) requests.push(new KeyRequest(key, this.#settings, this.#onFailure));
    if (requests.length === this.#table.queries.size) this.#hurry?.();
    return requests[number] as KeyRequest;
  }

  /** A turn of the event loop is the one thing that comes after all the microtasks on every runtime. */
  #gathered(): Promise<void> {
    const { maxWait } = this.#settings;
    if (!maxWait) return nextTurn(true);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, maxWait);
      this.#hurry = () => {
        this.#hurry = undefined;
        clearTimeout(timer);
        resolve(nextTurn(true));
      };
    });
  }

  #send(): void {
    this.#onSent();
    const { queries } = this.#table;
    const due: Wanted[] = [];
    for (const wanted of queries.byKey.values()) {
      const request = this.#requestOf(wanted);
      if (request.isWanted) due.push(wanted);
      else this.#onFailure(request);
    }
    const matcher = new Matcher(this.#settings, this.#table);
    // A loader may abort callers or add some, so every key has its call before the first one starts.
    for (const start of queries.queriesFor(due).map((query) => this.#prepare(query, matcher))) start();
  }

  #prepare(query: Query, matcher: Matcher): () => void {
    const failed = (reason: unknown): void => {
      for (const wanted of query.wanted) this.#requestOf(wanted).reject(reason);
    };
    const answered = (): void => {
      try {
        this.#deliver(query, matcher);
      } catch (error) {
        failed(error);
      }
    };
    const call = new SharedCall(query, this.#settings, { answered, failed });
    const lenders: Limiter[] = [];
    for (const wanted of query.wanted) this.#requestOf(wanted).join(call, lenders);
    return () => {
      for (const limiter of [...lenders, this.#settings.limiter]) call.requestSlot(limiter);
    };
  }

  /** It throws if the answer is wrong as a whole. What is wrong with one key fails only that key's callers. */
  #deliver(query: Query, matcher: Matcher): void {
    const matches = matcher.read(query);
    for (const wanted of query.wanted) {
      const request = this.#requestOf(wanted);
      try {
        request.resolve(matcher.rowFor(wanted, matches, noPath));
      } catch (error) {
        request.reject(error);
      }
    }
  }

  #requestOf({ number }: Wanted): KeyRequest {
    return this.#requests[number] as KeyRequest;
  }
}
