import { Line } from "../scheduler/line.js";
import { Agenda, type Place, Queue } from "./queue.js";
import type { Rule, Ticket } from "./ticket.js";
import { NOW } from "./time.js";

/** Whether the rules may answer otherwise for this ticket than for the others of its section. */
function isSpecial({ rules, section, up, call }: Ticket): boolean {
  return rules !== section.rules || (call.waited && up !== undefined);
}

function leavePlace({ queue, entry }: Place<Ticket>): void {
  queue.leave(entry);
}

/**
 * @internal Where a gate's tickets wait. Each is in the queue of the rule that refused it, or in its section's line of
 * equal tickets, so no change makes the gate ask about more than a few.
 */
export class WaitingRoom {
  size = 0;
  readonly agenda: Agenda<Ticket> = new Agenda();
  /** The line of the tickets with no key. Its first needs no queue: it is worth asking about whenever a slot is free. */
  readonly mainLine: Line<Ticket> = new Line();
  /** The tickets that have yet to be asked about. This queue is always open. */
  readonly #arrivals: readonly Queue<Ticket>[] = [new Queue(this.agenda)];

  /** The earliest ticket that is worth asking about. */
  next(hasFreeSlot: boolean): Ticket | undefined {
    const queued = this.agenda.next;
    const first = hasFreeSlot ? this.mainLine.first : undefined;
    return first && !(queued && queued.order < first.order) ? first : queued;
  }

  /** `ahead` says that the ticket has had its turn in the line already. */
  add(ticket: Ticket, ahead = false): void {
    this.size++;
    if (ahead || isSpecial(ticket)) this.askAgain(ticket);
    else {
      ticket.spot = ticket.section.line.join(ticket);
      if (!ticket.spot.before) this.#cameFirst(ticket);
    }
  }

  remove(ticket: Ticket): void {
    this.size--;
    this.#leaveQueues(ticket);
    this.#leaveLine(ticket);
  }

  /** Moves a ticket to the queues of a rule that will not let it start before `time`. */
  hold(ticket: Ticket, rule: Rule | undefined, queues: readonly Queue<Ticket>[], time: number): void {
    this.#leaveQueues(ticket);
    ticket.heldBy = rule;
    ticket.places = queues.map((queue) => queue.join(ticket, time));
  }

  /** Has the gate ask about a ticket again, wherever it was. */
  askAgain(ticket: Ticket): void {
    this.#leaveLine(ticket);
    this.hold(ticket, undefined, this.#arrivals, NOW);
  }

  #cameFirst(ticket: Ticket): void {
    if (ticket.section.line !== this.mainLine) this.hold(ticket, undefined, this.#arrivals, NOW);
  }

  #leaveQueues(ticket: Ticket): void {
    ticket.places?.forEach(leavePlace);
    ticket.places = undefined;
    ticket.heldBy = undefined;
  }

  #leaveLine(ticket: Ticket): void {
    const { spot } = ticket;
    if (!spot) return;
    const next = spot.before ? undefined : spot.after?.value;
    ticket.spot = undefined;
    ticket.section.line.leave(spot);
    if (next) this.#cameFirst(next);
  }
}
