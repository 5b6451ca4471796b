import { isThenable } from "@wend/kernel/internal";
import { within } from "../gate/call-stack.js";
import type { Ticket } from "../gate/parts.js";
import { BaseEntrance, type Taken } from "./base-entrance.js";

/** @internal Takes a traversal's work through a gate in order. It asks for one slot at a time, so that others get theirs. */
export class OrderedEntrance extends BaseEntrance {
  /**
   * The ticket of the next piece of work. When `renew` reuses an ended callback's ticket for that, the ticket that was
   * already waiting moves to `#afterNext`.
   */
  #ticket: Ticket | undefined;
  #afterNext: Ticket | undefined;
  /**
   * Whether to get a slot before reading the next item. Reading may itself start work, as in a generator that yields
   * `fetch(url)`, so a lazy source starts out this way.
   *
   * It is turned off once the source has made us wait, since the slot would sit idle, and when `costOf` needs the item
   * first. Under a rate or a pause it stays on only if the items are promises, since even finding the source's end then
   * has to wait for the next window.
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

  /** Reads the source as if inside the next callback, so that nested work which it starts can borrow that slot. */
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
