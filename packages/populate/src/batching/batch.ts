import type { Limiter } from "@wend/async";
import { nextTurn } from "@wend/async/internal";
import { KeyTable } from "../matching/key-table.js";
import { Matcher, noPath } from "../matching/matcher.js";
import { Queries, type Query } from "../matching/queries.js";
import type { Settings } from "./check-batched.js";
import { type KeyRequest, keyRequestFor } from "./key-request.js";
import { SharedCall } from "./shared-call.js";
import { unlocated } from "./unlocated.js";

/**
 * Waits for a turn of the event loop. Posting a message is quickest, but Deno delivers that too early, among the
 * microtasks, so there a timer is used.
 */
function afterMicrotasks(): Promise<void> {
  return "Deno" in globalThis ? new Promise((resolve) => setTimeout(resolve)) : nextTurn(true);
}

/** @internal The keys that are gathered in one turn of the event loop, or in `maxWait`, and are then sent together. */
export class Batch {
  readonly #settings: Settings;
  readonly #table: KeyTable<KeyRequest>;
  readonly #onFailure: (request: KeyRequest) => void;
  readonly #onSent: () => void;
  /** Ends the wait of `maxWait`. */
  #hurry: (() => void) | undefined;

  constructor(settings: Settings, onFailure: (request: KeyRequest) => void, onSent: () => void) {
    const queries = new Queries(settings.loader, keyRequestFor);
    queries.packer.limitBy(settings);
    this.#settings = settings;
    this.#table = new KeyTable(queries, settings.dedupe, true);
    this.#onFailure = onFailure;
    this.#onSent = onSent;
    this.#gathered().then(() => this.#send());
  }

  requestFor(key: unknown): KeyRequest {
    const known = this.#table.queries.byKey.size;
    const request = this.#table.want(key);
    if (this.#hurry && request.number === known && this.#fillsACall(request)) this.#hurry();
    return request;
  }

  /** Counts a new key in, and tells whether the first call of the loader now has all that it can take. */
  #fillsACall({ number, weights }: KeyRequest): boolean {
    const { packer } = this.#table.queries;
    return (packer.add(weights) && number > 0) || packer.hasReachedLimit;
  }

  #gathered(): Promise<void> {
    const { maxWait } = this.#settings;
    if (!maxWait) return afterMicrotasks();
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, maxWait);
      this.#hurry = () => {
        this.#hurry = undefined;
        clearTimeout(timer);
        resolve(afterMicrotasks());
      };
    });
  }

  #send(): void {
    this.#onSent();
    const { queries } = this.#table;
    const due: KeyRequest[] = [];
    for (const request of queries.byKey.values()) {
      if (request.callers) due.push(request);
      else this.#onFailure(request);
    }
    const matcher = new Matcher(this.#settings, this.#table);
    // A loader may abort callers or add new ones, so every call is prepared before the first one starts.
    for (const start of queries.queriesFor(due).map((query) => this.#prepare(query, matcher))) start();
  }

  #prepare(query: Query<KeyRequest>, matcher: Matcher): () => void {
    const failed = (reason: unknown): void => {
      for (const request of query.wanted) this.#fail(request, reason);
    };
    const call = new SharedCall(query, this.#settings, { answered: () => this.#deliver(query, matcher), failed });
    const lenders: Limiter[] = [];
    for (const request of query.wanted) {
      request.call = call;
      call.addCallers(request.callers);
      if (request.lenders) for (const lender of request.lenders) lenders.push(lender);
    }
    return () => {
      for (const limiter of [...lenders, this.#settings.limiter]) call.requestSlot(limiter);
    };
  }

  /** It throws if the answer is wrong as a whole. What is wrong with one key fails only that key's callers. */
  #deliver(query: Query<KeyRequest>, matcher: Matcher): void {
    const matches = matcher.read(query);
    for (const request of query.wanted) {
      try {
        request.call = undefined;
        request.resolve(matcher.rowFor(request, matches, noPath));
      } catch (error) {
        this.#fail(request, error);
      }
    }
  }

  #fail(request: KeyRequest, reason: unknown): void {
    request.call = undefined;
    this.#onFailure(request);
    request.resolve(Promise.reject(unlocated(reason)));
  }
}
