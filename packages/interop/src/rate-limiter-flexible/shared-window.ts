import { checkCostFits, clock, LATER, NOW, type Rule, type Start, type Ticket } from "@wend/async/internal";
import type { Account, Answer } from "./store.js";

/** While calls wait for a spent window, the store is read this often, since it may get points back or be given more. */
const LOOK_EVERY = 1000;

/**
 * @internal The rule that a start is paid for with points from a store. A rule must answer at once, so this one
 * fetches the points as credit, says "later" meanwhile, and wakes the gate when the store has answered.
 */
export class SharedWindow implements Rule {
  readonly #account: Account;
  readonly #byCost: boolean;
  readonly #wake: () => void;
  #isAsking = false;
  /** Points that are paid for and unused, and a time until which their window surely lasts. */
  #credit = 0;
  #creditUntil: number = NOW;
  /** The `order` of the last ticket that took from this credit. */
  #lastTaker = 0;
  /** For each start, a time until which the window that it was charged to surely lasts. */
  readonly #chargedUntil = new WeakMap<Start, number>();
  /** The most points that the store's window has left, and a time by which it has surely ended. */
  #left = 0;
  #refillsAt: number = NOW;
  #looksAt: number = NOW;
  #hasUnderguessed = false;
  /** These are set only while the gate is woken with the store's answer. */
  #isFresh = false;
  #failure: [reason: unknown] | undefined;

  constructor(account: Account, byCost: boolean, wake: () => void) {
    this.#account = account;
    this.#byCost = byCost;
    this.#wake = wake;
  }

  notBefore(ticket: Ticket): number {
    const points = this.#pointsOf(ticket);
    const now = clock();
    // A cost of 0 needs no points. But if reported costs have been higher and the window is spent, such calls wait too.
    // Otherwise calls that are guessed at 0 would never be limited.
    if (!points && this.#hasUnderguessed && !this.#left && now < this.#refillsAt) return this.#nextLook(now);
    // Points that have just arrived are used even if their window is over, or a slow store would let nothing start.
    if (!points || (points <= this.#credit && (this.#isFresh || now < this.#creditUntil))) return NOW;
    if (this.#failure) throw this.#failure[0];
    if (this.#isAsking) return LATER;
    // Do not ask for points that are known to be lacking: with a `blockDuration`, a refusal blocks the key.
    if (points > this.#left && now < this.#refillsAt) return this.#nextLook(now);
    // Its points may have been lowered since the ticket was made.
    if (this.#byCost) checkCostFits(points, this.#account.points);
    void this.#ask(points);
    return LATER;
  }

  take(ticket: Ticket): void {
    this.#credit -= this.#pointsOf(ticket);
    this.#lastTaker = ticket.order;
  }

  started({ start, cost }: Ticket): void {
    // A cost of 0 was charged to no window.
    if (this.#byCost && start) this.#chargedUntil.set(start, cost ? this.#creditUntil : LATER);
  }

  giveBack(ticket: Ticket): void {
    if (ticket.order !== this.#lastTaker) return;
    this.#credit += this.#pointsOf(ticket);
    this.#lastTaker = 0;
  }

  correct(start: Start, cost: number): void {
    const change = Math.ceil(cost) - Math.ceil(start.cost);
    this.#hasUnderguessed ||= change > 0;
    if (change && clock() < (this.#chargedUntil.get(start) ?? NOW))
      void this.#learn(() => this.#account.adjust(change));
  }

  idleAt(): number {
    return this.#refillsAt;
  }

  /** Redis takes only whole points. */
  #pointsOf(ticket: Ticket): number {
    return this.#byCost ? Math.ceil(ticket.cost) : 1;
  }

  /** Reads the store if that is due, and returns when to check again. A read just before the refill is skipped. */
  #nextLook(now: number): number {
    if (now >= this.#looksAt) {
      this.#looksAt = now + LOOK_EVERY;
      void this.#learn(() => this.#account.look());
    }
    return this.#looksAt + LOOK_EVERY / 2 < this.#refillsAt ? this.#looksAt : this.#refillsAt;
  }

  /**
   * Updates what is known of the window, in the background. A failure is ignored: the next request for points reports
   * it if the store is still down.
   */
  async #learn(ask: () => Promise<Answer | undefined>): Promise<void> {
    const answer = await Promise.resolve()
      .then(ask)
      .catch(() => undefined);
    if (!answer) return;
    this.#recordWindow(answer);
    this.#wake();
  }

  async #ask(points: number): Promise<void> {
    const askedAt = clock();
    this.#isAsking = true;
    try {
      // The store is a user's code, which must not run while the gate decides.
      const answer = await Promise.resolve().then(() => this.#account.request(points));
      this.#recordWindow(answer);
      if (answer.granted) this.#recordCredit(answer, askedAt);
    } catch (reason) {
      this.#failure = [reason];
    }
    this.#isAsking = false;
    this.#wake();
    this.#isFresh = false;
    this.#failure = undefined;
  }

  #recordWindow({ left, lasts }: Answer): void {
    this.#left = left;
    this.#looksAt = clock() + LOOK_EVERY;
    // Stores count whole milliseconds, hence the extra 1. A window with no end has no refill to wait for, so the store
    // is asked again, and its refusal becomes the call's error.
    this.#refillsAt = lasts >= Number.MAX_SAFE_INTEGER ? NOW : clock() + lasts + 1;
  }

  #recordCredit({ granted, lasts }: Answer, askedAt: number): void {
    this.#credit = granted;
    this.#creditUntil = askedAt + lasts;
    this.#lastTaker = 0;
    this.#isFresh = true;
  }
}
