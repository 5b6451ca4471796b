import { type Agenda, Queue } from "../gate/queue.js";
import type { Rule, Ticket } from "../gate/ticket.js";
import { LATER, NOW } from "../gate/time.js";

/**
 * @internal A traversal's own `concurrency` as a rule, for one that has several tickets waiting: without it, they could
 * be granted slots that it cannot use. A ticket keeps its lane while it waits to try again.
 */
export class Lanes implements Rule {
  readonly #size: number;
  readonly #taken = new Set<Ticket>();
  readonly #queues: readonly [Queue<Ticket>];

  constructor(size: number, agenda: Agenda<Ticket>) {
    this.#size = size;
    this.#queues = [new Queue(agenda)];
  }

  notBefore(ticket: Ticket): number {
    return this.#taken.size < this.#size || this.#taken.has(ticket) ? NOW : LATER;
  }

  queuesFor(): readonly Queue<Ticket>[] {
    return this.#queues;
  }

  take(ticket: Ticket): void {
    this.#taken.add(ticket);
  }

  giveBack(ticket: Ticket): void {
    if (ticket.state === "granted" && !ticket.tries) this.free(ticket);
  }

  free(ticket: Ticket): void {
    this.#taken.delete(ticket);
    this.#queues[0].open();
  }
}
