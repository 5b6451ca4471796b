import { type Agenda, Queue } from "./queue.js";
import type { Rule, Seat, Ticket } from "./ticket.js";
import { LATER, NOW } from "./time.js";

/**
 * @internal The rule that at most `size` callbacks run at once. A callback that waits for nested work is not using its
 * slot, so it lends that to one piece of the nested work at a time. That can therefore go on, whoever has the others.
 */
export class Count implements Rule {
  used = 0;
  /** A ticket that may pass though there is no slot, because nothing else can ever start. */
  excused: Ticket | undefined;
  /** How many extra slots that has made. They stand in for the idle ones, so meanwhile those are barred from lending. */
  #extras = 0;
  readonly #barred: Queue<Ticket>[] = [];
  #size: number;
  readonly #agenda: Agenda<Ticket>;
  readonly #queues: readonly [Queue<Ticket>];

  constructor(size: number, agenda: Agenda<Ticket>) {
    this.#size = size;
    this.#agenda = agenda;
    this.#queues = [new Queue(agenda)];
  }

  get size(): number {
    return this.#size;
  }

  set size(size: number) {
    this.#size = size;
    this.#queues[0].open();
  }

  get hasFreeSlot(): boolean {
    return this.used < this.#size;
  }

  notBefore(ticket: Ticket): number {
    return this.hasFreeSlot || this.#idleSeatAbove(ticket) || ticket === this.excused ? NOW : LATER;
  }

  /** Nested work takes its parent's slot or a free one, whichever comes first. */
  queuesFor(ticket: Ticket): readonly Queue<Ticket>[] {
    const above = this.#seatAbove(ticket);
    if (!above) return this.#queues;
    above.queue ??= new Queue(this.#agenda);
    if (this.#extras) this.#barred.push(above.queue);
    return [...this.#queues, above.queue];
  }

  take(ticket: Ticket): void {
    const isExtra = ticket === this.excused;
    ticket.seat = {
      count: this,
      isExtra,
      lender: undefined,
      borrower: undefined,
      queue: undefined,
      other: ticket.seat,
    };
    this.used++;
    if (isExtra) this.#extras++;
    if (ticket.up) this.borrow(ticket);
  }

  /** Moves a ticket that has a slot of its own to its parent's, if that is idle. */
  borrow(ticket: Ticket): void {
    const seat = this.seatOf(ticket);
    const lender = seat && !seat.lender && this.#idleSeatAbove(ticket);
    if (!lender) return;
    this.#free(seat);
    seat.isExtra = lender.isExtra;
    seat.lender = lender;
    lender.borrower = seat;
  }

  giveBack(ticket: Ticket): void {
    const seat = this.seatOf(ticket) as Seat;
    const { lender, borrower, queue } = seat;
    // Nested work that outlives its parent keeps the slot.
    if (borrower) borrower.lender = lender;
    if (lender) lender.borrower = borrower;
    if (!borrower && lender) lender.queue?.open();
    if (!borrower && !lender) this.#free(seat);
    queue?.open();
  }

  seatOf(ticket: Ticket): Seat | undefined {
    let { seat } = ticket;
    while (seat && seat.count !== this) seat = seat.other;
    return seat;
  }

  #free({ isExtra }: Seat): void {
    this.used--;
    if (isExtra && !--this.#extras) for (const queue of this.#barred.splice(0)) queue.open();
    this.#queues[0].open();
  }

  /** The slot of the nearest callback that has one here, if that callback waits for the ticket. */
  #seatAbove(ticket: Ticket): Seat | undefined {
    for (let at = ticket; at.up && at.call.waited; at = at.up) {
      const seat = this.seatOf(at.up);
      // A branch of a Task does nothing but wait for its own branches.
      if (seat) return ticket.gate.lends || (ticket.branch && at.up.branch) ? seat : undefined;
    }
    return undefined;
  }

  #idleSeatAbove(ticket: Ticket): Seat | undefined {
    const seat = this.#seatAbove(ticket);
    return seat?.borrower || (this.#extras && !seat?.isExtra) ? undefined : seat;
  }
}
