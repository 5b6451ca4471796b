import { clock, LATER, NOW, type Rule, type Ticket } from "@wend/async/internal";
import type { Answer } from "./store.js";

/**
 * @internal The rule that a start is paid for with points from a store. A rule must answer at once, so this one
 * fetches the points as credit, says "later" meanwhile, and wakes the gate when the store has answered.
 */
export class SharedWindow implements Rule {
  readonly #request: (points: number) => Promise<Answer>;
  readonly #byCost: boolean;
  readonly #wake: () => void;
  #isAsking = false;
  /** Points that are paid for and unused, and a time until which their window surely lasts. */
  #credit = 0;
  #creditUntil: number = NOW;
  /** The `order` of the last ticket that took from this credit. */
  #lastTaker = 0;
  /** The most points that the store's window has left, and a time by which it has surely ended. */
  #left = 0;
  #refillsAt: number = NOW;
  /** These are set only while the gate is woken with the store's answer. */
  #isFresh = false;
  #failure: [reason: unknown] | undefined;

  constructor(request: (points: number) => Promise<Answer>, byCost: boolean, wake: () => void) {
    this.#request = request;
    this.#byCost = byCost;
    this.#wake = wake;
  }

  notBefore(ticket: Ticket): number {
    const points = this.#pointsOf(ticket);
    const now = clock();
    // Fresh credit is good however late it came, or a slow store would let nothing start.
    if (!points || (points <= this.#credit && (this.#isFresh || now < this.#creditUntil))) return NOW;
    if (this.#failure) throw this.#failure[0];
    if (this.#isAsking) return LATER;
    // The store counts what it refuses too, and may block the key for it.
    if (points > this.#left && now < this.#refillsAt) return this.#refillsAt;
    void this.#ask(points);
    return LATER;
  }

  take(ticket: Ticket): void {
    this.#credit -= this.#pointsOf(ticket);
    this.#lastTaker = ticket.order;
  }

  giveBack(ticket: Ticket): void {
    if (ticket.order !== this.#lastTaker) return;
    this.#credit += this.#pointsOf(ticket);
    this.#lastTaker = 0;
  }

  idleAt(): number {
    return this.#refillsAt;
  }

  /** Redis takes only whole points. */
  #pointsOf(ticket: Ticket): number {
    return this.#byCost ? Math.ceil(ticket.cost) : 1;
  }

  async #ask(points: number): Promise<void> {
    const askedAt = clock();
    this.#isAsking = true;
    try {
      // The store is a user's code, which must not run while the gate decides.
      this.#record(await Promise.resolve(points).then(this.#request), askedAt);
    } catch (reason) {
      this.#failure = [reason];
    }
    this.#isAsking = false;
    this.#wake();
    this.#isFresh = false;
    this.#failure = undefined;
  }

  #record({ granted, left, lasts }: Answer, askedAt: number): void {
    this.#left = left;
    // Stores count whole milliseconds. A window with no end is asked again, to hear that it is spent.
    this.#refillsAt = lasts === Infinity ? NOW : clock() + lasts + 1;
    if (!granted) return;
    this.#credit = granted;
    this.#creditUntil = askedAt + lasts;
    this.#lastTaker = 0;
    this.#isFresh = true;
  }
}
