import { isThenable } from "@wend/kernel/internal";
import { within } from "../gate/call-stack.js";
import type { Ticket } from "../gate/parts.js";
import { BaseEntrance, type Taken } from "./base-entrance.js";

/** @internal Takes a traversal's work through a gate in order. It asks for one slot at a time, so that others get theirs. */
export class OrderedEntrance extends BaseEntrance {
  /** The ticket of the next piece of work. If that is a renewed one, the ticket that was waiting comes after it. */
  #ticket: Ticket | undefined;
  #afterNext: Ticket | undefined;
  /**
   * Pulling may itself start the work, as it does in a generator of promises, so a source is pulled only with a slot in
   * hand. One that has made the work wait is not, since it would hold that slot idle. Under a rate or a pause only a
   * source of promises is, since finding its end takes a wait for the next window.
   */
  #pullsWithSlot = this.traversal.supply.total === undefined;
  #mayGivePromises = true;

  has(index: number, wake: () => void): boolean | undefined {
    this.#pullsWithSlot &&= !this.traversal.measurer.readsPieces() && (this.#mayGivePromises || !this.#waitsForTime());
    if (this.#pullsWithSlot && !this.#hasTicket(index, wake)) return undefined;
    const more = this.#pullsWithSlot ? this.#pullWithSlot(index, wake) : this.traversal.supply.has(index, wake);
    if (more) return this.#hasTicket(index, wake) || undefined;
    this.withdraw();
    return more;
  }

  take(index: number): Taken {
    const ticket = this.#ticket as Ticket;
    this.#moveUp();
    return this.slotOf(ticket, index);
  }

  override end(slot: Taken): void {
    const { ticket } = slot;
    const { gate } = this.traversal.view;
    const next = this.#ticket;
    const isUnopposed = next ? next.state === "waiting" && gate.room.size === 1 : !gate.room.size;
    if (isUnopposed && !this.hasLeft && !this.#afterNext && gate.renew(ticket)) {
      this.#ticket = ticket;
      this.#afterNext = next;
    } else super.end(slot);
  }

  protected withdraw(): void {
    for (; this.#ticket; this.#moveUp()) this.traversal.view.gate.end(this.#ticket);
  }

  #waitsForTime(): boolean {
    return this.traversal.view.gate.isTimed || this.traversal.view.gate.isPaused;
  }

  #moveUp(): void {
    this.#ticket = this.#afterNext;
    this.#afterNext = undefined;
  }

  /** Nested work that the source starts belongs to the piece that waits for it, and so can borrow that one's slot. */
  #pullWithSlot(index: number, wake: () => void): boolean | undefined {
    const { supply } = this.traversal;
    const more = within((this.#ticket as Ticket).holder, supply.has.bind(supply), index, wake);
    this.#pullsWithSlot = more === true;
    this.#mayGivePromises = this.#pullsWithSlot && isThenable(supply.peek?.(index)[0]);
    return more;
  }

  #hasTicket(index: number, wake: () => void): boolean {
    this.#ticket ??= this.enter(index, undefined);
    if (!this.#ticket) return false;
    this.#ticket.onChange = this.rouse;
    return this.isReady(this.#ticket, wake);
  }
}
