import { isThenable } from "@wend/kernel/internal";
import type { Ticket } from "../gate/ticket.js";
import { BaseEntrance, type TicketSlot, type Traversal } from "./base-entrance.js";
import { type Measure, UNMEASURED } from "./measure.js";

/** @internal Takes a traversal's work through a gate in order. It asks for one slot at a time, so that others get theirs. */
export class OrderedEntrance extends BaseEntrance {
  readonly #measure: ((index: number) => Measure) | undefined;
  /** The ticket of the next piece of work. */
  #ticket: Ticket | undefined;
  /**
   * Pulling may itself start the work, as it does in a generator of promises, so a source is pulled only with a slot in
   * hand. One that has made the work wait is not, since it would hold that slot idle. Under a rate only a source of
   * promises is, since finding its end takes a wait for the next window.
   */
  #ticketFirst: boolean;

  constructor(traversal: Traversal, measure: ((index: number) => Measure) | undefined) {
    super(traversal);
    this.#measure = measure;
    this.#ticketFirst = !measure && traversal.supply.total === undefined;
  }

  has(index: number, wake: () => void): boolean | undefined {
    const { supply, gate } = this.traversal;
    if (this.#ticketFirst && !this.#hasTicket(index, wake)) return undefined;
    const more = supply.has(index, wake);
    if (more) {
      if (this.#ticketFirst && gate.quota.rates.length) this.#ticketFirst = isThenable(supply.peek?.(index)[0]);
      return this.#hasTicket(index, wake) || undefined;
    }
    this.#ticketFirst = false;
    this.#withdraw();
    return more;
  }

  take(index: number): TicketSlot {
    const ticket = this.#ticket as Ticket;
    this.#ticket = undefined;
    return this.slotOf(ticket, index);
  }

  leave(): void {
    this.hasLeft = true;
    this.#withdraw();
  }

  #withdraw(): void {
    this.#ticket?.gate.end(this.#ticket);
    this.#ticket = undefined;
  }

  #hasTicket(index: number, wake: () => void): boolean {
    if (this.#ticket) return this.mayStart(this.#ticket, wake);
    const measure = this.#measure?.(index) ?? UNMEASURED;
    // The source and the measure are a user's code, which may have aborted.
    if (this.hasLeft) return false;
    const ticket = this.traversal.ticketFor(measure);
    this.#ticket = ticket;
    ticket.gate.enter(ticket);
    ticket.onDecided = this.rouse;
    return this.mayStart(ticket, wake);
  }
}
