import { waitingFor } from "./nesting.js";
import type { Holder, Seat, Slots, Ticket } from "./parts.js";
import { type Agenda, Queue } from "./queue.js";
import { reportStuck, unstick, waitsForStuckWork } from "./stuck.js";
import { LATER, NOW } from "./time.js";

/**
 * How many enclosing callbacks are searched for a slot to borrow. The bound keeps deep nesting linear in time. A
 * callback further out than this gives its key's slot back instead of lending it.
 */
const FURTHEST_LENDER = 32;

/** @internal Whether the callback that lent this slot has stopped waiting for the work that borrowed it. */
export function isLeftBehind({ holder, lender }: Seat): boolean {
  return waitingFor(holder) !== lender?.holder;
}

/**
 * @internal The rule that at most `size` callbacks are at work, in a whole limiter or with one key. A callback that
 * waits for nested work is not using its slot, so it lends that to one piece of the nested work at a time.
 */
export class Count implements Slots {
  used = 0;
  #size: number;
  readonly #isOfKey: boolean;
  readonly #agenda: Agenda<Ticket>;
  readonly #queue: Queue<Ticket>;

  constructor(size: number, agenda: Agenda<Ticket>, isOfKey: boolean) {
    this.#size = size;
    this.#isOfKey = isOfKey;
    this.#agenda = agenda;
    this.#queue = new Queue(agenda);
  }

  get size(): number {
    return this.#size;
  }

  set size(size: number) {
    this.#size = size;
    this.#queue.open();
  }

  get hasFreeSlot(): boolean {
    return this.used < this.#size;
  }

  notBefore({ holder }: Ticket): number {
    return this.hasFreeSlot || !this.#isNeededBy(holder) || this.#idleSeatAbove(holder) ? NOW : LATER;
  }

  /** Nested work waits in two queues: for a free slot, and for the slot of the callback that awaits it. */
  queuesFor({ holder }: Ticket): readonly Queue<Ticket>[] {
    const above = this.#seatAbove(holder);
    if (!above) return [this.#queue];
    above.queue ??= new Queue(this.#agenda);
    return [this.#queue, above.queue];
  }

  /**
   * Refused work counts as stuck (see `stuck.ts`), with one exception: the slot that it would borrow is lent to other
   * work that the same callback awaits, and so is sure to come back.
   */
  held({ holder }: Ticket): void {
    const above = this.#seatAbove(holder);
    if (!above?.borrower || isLeftBehind(above.borrower)) reportStuck(holder);
  }

  take({ holder }: Ticket): void {
    if (!this.#isNeededBy(holder)) return;
    this.#setSeat(holder, { slots: this, holder, lender: undefined, borrower: undefined, queue: undefined });
    if (this.#isOfKey) unstick(holder);
    // If no other slot is in use, no callback has one to lend.
    if (this.used++) this.borrow(holder);
  }

  borrow(holder: Holder): void {
    const lender = this.#idleSeatAbove(holder);
    const seat = lender && this.#seatOf(holder);
    if (!seat || seat.lender) return;
    seat.lender = lender;
    lender.borrower = seat;
    this.#free();
  }

  release(holder: Holder): void {
    const seat = this.#seatOf(holder);
    if (!seat) return;
    const { lender, borrower, queue } = seat;
    this.#setSeat(holder, undefined);
    // If this holder has lent its slot to nested work that is still running, that work keeps the slot.
    if (borrower) borrower.lender = lender;
    if (lender) lender.borrower = borrower;
    lender?.queue?.open();
    if (!borrower && !lender && !this.#repayLoanOf(holder.call.parent)) this.#free();
    queue?.open();
  }

  #free(): void {
    this.used--;
    this.#queue.open();
  }

  /**
   * A parent that has stopped waiting, as after a failure, needs back the slot that it lent. So the slot that has just
   * come free goes to the borrower in its place. Returns whether that happened.
   */
  #repayLoanOf(parent: Holder | undefined): boolean {
    const seat = parent && this.#seatOf(parent);
    if (!seat?.borrower || !isLeftBehind(seat.borrower)) return false;
    seat.borrower.lender = undefined;
    seat.borrower = undefined;
    seat.queue?.open();
    return true;
  }

  #isNeededBy(holder: Holder): boolean {
    return !this.#seatOf(holder) && holder.state !== "ended" && !(this.#isOfKey && waitsForStuckWork(holder));
  }

  #seatOf(holder: Holder): Seat | undefined {
    const seat = this.#isOfKey ? holder.keySeat : holder.seat;
    return seat?.slots === this ? seat : undefined;
  }

  #setSeat(holder: Holder, seat: Seat | undefined): void {
    if (this.#isOfKey) holder.keySeat = seat;
    else holder.seat = seat;
  }

  /** The seat of the nearest enclosing callback that waits for this one and has a slot here, if it may lend that. */
  #seatAbove(holder: Holder): Seat | undefined {
    let above = waitingFor(holder);
    for (let steps = 0; above && steps < FURTHEST_LENDER; steps++, above = waitingFor(above)) {
      const seat = this.#seatOf(above);
      if (seat) return holder.gate.lends || (holder.call.isTask && above.call.isTask) ? seat : undefined;
    }
    return undefined;
  }

  #idleSeatAbove(holder: Holder): Seat | undefined {
    const seat = this.#seatAbove(holder);
    return seat?.borrower ? undefined : seat;
  }
}
