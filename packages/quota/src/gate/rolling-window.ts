import { Line } from "@wend/kernel/internal";
import type { Rule, Ticket } from "./parts.js";
import { clock, LATER, NOW } from "./time.js";

/** Three costs of 0.1 must fit a limit of 0.3, though their sum is a little more. */
const ROUNDING = 1.000_000_000_001;

/** @internal The rule that no span of `per` milliseconds holds more than `limit` starts, or that much cost. */
export class RollingWindow implements Rule {
  readonly #limit: number;
  readonly #per: number;
  readonly #byCost: boolean;
  /** The starts that are still in the window, oldest first. */
  readonly #starts = new Line<{ readonly until: number; readonly amount: number }>();
  /** The amount of those starts, and of the tickets that are about to start. */
  #used = 0;
  #aboutToStart = 0;

  constructor(limit: number, per: number, byCost: boolean) {
    this.#limit = limit;
    this.#per = per;
    this.#byCost = byCost;
  }

  notBefore(ticket: Ticket): number {
    this.#expire();
    if (this.#used + this.#amountOf(ticket) <= this.#limit * ROUNDING) return NOW;
    return this.#starts.first?.until ?? LATER;
  }

  take(ticket: Ticket): void {
    this.#used += this.#amountOf(ticket);
    this.#aboutToStart++;
  }

  /** The time is read once the callback has returned, so that it is no earlier than any which the callback has seen. */
  started(ticket: Ticket): void {
    this.#aboutToStart--;
    this.#starts.join({ until: clock() + this.#per, amount: this.#amountOf(ticket) });
  }

  giveBack(ticket: Ticket): void {
    this.#used -= this.#amountOf(ticket);
    this.#aboutToStart--;
  }

  idleAt(): number {
    return this.#starts.last?.until ?? NOW;
  }

  #amountOf(ticket: Ticket): number {
    return this.#byCost ? ticket.cost : 1;
  }

  #expire(): void {
    const starts = this.#starts;
    const now = clock();
    for (let oldest = starts.first; oldest && oldest.until <= now; oldest = starts.first) {
      this.#used -= oldest.amount;
      starts.shift();
    }
    // Fractions leave a remainder.
    if (!starts.size && !this.#aboutToStart) this.#used = 0;
  }
}
