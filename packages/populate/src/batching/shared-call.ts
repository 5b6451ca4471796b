import type { AsyncContext, Limiter } from "@wend/async";
import { abortWith, schedule } from "@wend/async/internal";
import type { Supply } from "@wend/core";
import { ask } from "../matching/ask.js";
import { type Answer, keysOf, type Query } from "../matching/queries.js";
import type { Settings } from "./check-batched.js";

/** @internal The handlers that a SharedCall calls when it has ended. */
export interface Outcome {
  /** If this throws, the call has failed after all. */
  answered(): void;
  failed(reason: unknown): void;
}

/**
 * @internal One call of the loader, for many callers. Those callers may hold all of the limiter's slots while they wait
 * for it. So it asks to borrow each caller's slot, and also asks for a free one, and runs on whichever comes first.
 */
export class SharedCall {
  readonly #query: Query;
  readonly #settings: Settings;
  readonly #outcome: Outcome;
  /** What cancels each request for a slot, by the limiter that it went through. The one that wins makes the call. */
  readonly #requests = new Map<Limiter | undefined, AbortController>();
  #hasStarted = false;
  /** How many callers wait for it. */
  #callers = 0;

  constructor(query: Query, settings: Settings, outcome: Outcome) {
    this.#query = query;
    this.#settings = settings;
    this.#outcome = outcome;
  }

  addCallers(count: number): void {
    this.#callers += count;
  }

  /** `lender` is the limiter through which the caller lent its slot. When the last caller has left, the call fails. */
  removeCaller(lender: Limiter | undefined, reason: unknown): void {
    if (!--this.#callers) this.#fail(reason);
    const request = lender && !this.#hasStarted ? this.#requests.get(lender) : undefined;
    if (request) abortWith(request, reason);
  }

  /** Asks for a slot, unless the call has one or nobody waits for it. */
  requestSlot(limiter: Limiter | undefined): void {
    if (this.#hasStarted || !this.#callers) return;
    const query = this.#query;
    const controller = new AbortController();
    this.#requests.set(limiter, controller);
    const supply: Supply = {
      total: 1,
      has: (index) => index === 0,
      peek: () => [keysOf(query), 0],
      start: (_index, context) => {
        this.#hasStarted = true;
        this.#cancelRequests("the call has another slot", controller);
        return ask(query, context as AsyncContext);
      },
      accept: (_index, answer) => {
        query.answer = answer as Answer;
      },
    };
    const { costOf, keyOf } = this.#settings;
    schedule(supply, { limiter, costOf, keyOf, signal: controller.signal, "~keepsSlots": true }, false)
      .then(() => this.#outcome.answered())
      .catch((error) => controller.signal.aborted || this.#fail(error));
  }

  #cancelRequests(reason: unknown, kept?: AbortController): void {
    for (const controller of this.#requests.values()) if (controller !== kept) abortWith(controller, reason);
  }

  #fail(reason: unknown): void {
    this.#outcome.failed(reason);
    this.#cancelRequests(reason);
  }
}
