import { Line } from "@wend/kernel/internal";
import { checkCostFits } from "./check-cost.js";
import type { Rule, Start, Ticket } from "./parts.js";
import { clock, LATER, NOW } from "./time.js";

/** Three costs of 0.1 must fit a limit of 0.3, though their sum is a little more. */
const ROUNDING = 1.000_000_000_001;

/** @internal The rule that no span of `per` milliseconds holds more than `limit` starts, or that much cost. */
export class RollingWindow implements Rule {
  readonly #limit: number;
  readonly #per: number;
  readonly #byCost: boolean;
  /** The starts that are still in the window, oldest first, and how much of the limit they use. */
  readonly #starts = new Line<Start>();
  #used = 0;
  /** How many tickets are granted and have not started, and how much of the limit is reserved for them. */
  #granted = 0;
  #reserved = 0;

  constructor(limit: number, per: number, byCost: boolean, past: readonly Start[] = []) {
    this.#limit = limit;
    this.#per = per;
    this.#byCost = byCost;
    for (const start of past) this.#remember(start);
  }

  notBefore(ticket: Ticket): number {
    // The rate may have been lowered since the ticket was made.
    const amount = checkCostFits(this.#amountOf(ticket), this.#limit);
    this.#expire();
    if (this.#used + this.#reserved + amount <= this.#limit * ROUNDING) return NOW;
    return (this.#starts.first?.at ?? LATER) + this.#per;
  }

  take(ticket: Ticket): void {
    this.#granted++;
    this.#reserved += this.#amountOf(ticket);
  }

  started(ticket: Ticket): void {
    this.giveBack(ticket);
    this.#remember(ticket.start as Start);
  }

  giveBack(ticket: Ticket): void {
    // Reset to exactly 0, here and in `#expire`, since subtracting fractional costs leaves rounding errors.
    this.#reserved = --this.#granted ? this.#reserved - this.#amountOf(ticket) : 0;
  }

  correct(start: Start, cost: number): void {
    if (this.#byCost && start.number >= (this.#starts.first?.number ?? Infinity)) this.#used += cost - start.cost;
  }

  handOver(): Start[] {
    return Array.from({ length: this.#starts.size }, () => this.#starts.shift() as Start);
  }

  idleAt(): number {
    const { last } = this.#starts;
    return last ? last.at + this.#per : NOW;
  }

  #amountOf({ cost }: Start | Ticket): number {
    return this.#byCost ? cost : 1;
  }

  #remember(start: Start): void {
    this.#starts.join(start);
    this.#used += this.#amountOf(start);
  }

  #expire(): void {
    const starts = this.#starts;
    const now = clock();
    for (let oldest = starts.first; oldest && oldest.at + this.#per <= now; oldest = starts.first) {
      starts.shift();
      this.#used = starts.size ? this.#used - this.#amountOf(oldest) : 0;
    }
  }
}
