import { Line } from "@wend/kernel/internal";
import { isWaited, parentOf } from "./nesting.js";
import type { Rule, Ticket } from "./parts.js";
import { Agenda, Queue } from "./queue.js";
import { NOW } from "./time.js";

/**
 * The line for a ticket, which it shares with those that the rules would answer in the same way. A special ticket, such
 * as a retry's, has no line and is asked about by itself.
 */
function lineFor({ holder, needs, ownRule, isFirst, line }: Ticket, isNew: boolean): Line<Ticket> | undefined {
  const { section, call } = holder;
  if (!isFirst || needs !== "rules" || ownRule) return undefined;
  const parent = isWaited(call) ? parentOf(call) : undefined;
  // Going to the back of the section's line later on would cost a ticket its turn.
  if (!parent) return isNew || line === section.line ? section.line : undefined;
  section.nestedLines ??= new WeakMap();
  if (!section.nestedLines.has(parent)) section.nestedLines.set(parent, new Line());
  return section.nestedLines.get(parent);
}

/**
 * @internal Where a gate's tickets wait. Only the first of a line is asked about, and it then waits in the queue of the
 * rule that refused it. So no change makes the gate ask about more than a few.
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
    return first && !first.places && !(queued && queued.order < first.order) ? first : queued;
  }

  /** A ticket that is not `isNew` was granted once and must wait again. It joins no line, so that it keeps its turn. */
  add(ticket: Ticket, isNew: boolean): void {
    this.size++;
    this.#join(ticket, isNew ? lineFor(ticket, true) : undefined);
  }

  remove(ticket: Ticket): void {
    this.size--;
    this.#leave(ticket);
  }

  /** Says that the rules may now answer otherwise for a ticket. */
  askAgain(ticket: Ticket): void {
    const line = lineFor(ticket, false);
    if (line === ticket.line) this.#callUpIfFirst(ticket);
    else {
      this.#leave(ticket);
      this.#join(ticket, line);
    }
  }

  /** Moves a ticket to the queues of a rule that will not let it start before `time`. */
  hold(ticket: Ticket, rule: Rule | undefined, queues: readonly Queue<Ticket>[], time: number): void {
    this.#leaveQueues(ticket);
    ticket.heldBy = rule;
    ticket.places = queues.map((queue) => queue.join(ticket, time));
  }

  #join(ticket: Ticket, line: Line<Ticket> | undefined): void {
    ticket.line = line;
    ticket.spot = line?.join(ticket);
    this.#callUpIfFirst(ticket);
  }

  #callUpIfFirst(ticket: Ticket): void {
    if (ticket.line !== this.mainLine && !ticket.spot?.before) this.hold(ticket, undefined, this.#arrivals, NOW);
  }

  #leaveQueues(ticket: Ticket): void {
    if (!ticket.places) return;
    for (const { queue, entry } of ticket.places) queue.leave(entry);
    ticket.places = undefined;
    ticket.heldBy = undefined;
  }

  #leave(ticket: Ticket): void {
    const { line, spot } = ticket;
    this.#leaveQueues(ticket);
    if (!line || !spot) return;
    const next = spot.after?.value;
    line.leave(spot);
    ticket.line = undefined;
    ticket.spot = undefined;
    if (next) this.#callUpIfFirst(next);
  }
}
