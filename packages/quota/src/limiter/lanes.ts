import type { Rule, Ticket } from "../gate/parts.js";
import { type Agenda, Queue } from "../gate/queue.js";
import { LATER, NOW } from "../gate/time.js";

/**
 * @internal A traversal's own `concurrency` as a rule, for one that has several tickets waiting: without it, they could
 * be granted slots that it cannot use. A callback keeps its lane while it waits to try again.
 */
export class Lanes implements Rule {
  readonly #size: number;
  readonly #taken = new Set<Ticket>();
  readonly #queues: readonly [Queue<Ticket>];

  constructor(size: number, agenda: Agenda<Ticket>) {
    this.#size = size;
    this.#queues = [new Queue(agenda)];
  }

  notBefore(): number {
    return this.#taken.size < this.#size ? NOW : LATER;
  }

  queuesFor(): readonly Queue<Ticket>[] {
    return this.#queues;
  }

  take(ticket: Ticket): void {
    this.#taken.add(ticket);
  }

  /** The entrance calls this too, when the callback has ended. */
  giveBack(ticket: Ticket): void {
    this.#taken.delete(ticket);
    this.#queues[0].open();
  }
}
