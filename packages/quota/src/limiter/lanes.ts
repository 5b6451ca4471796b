import type { Rule, Ticket } from "../gate/parts.js";
import { type Agenda, Queue } from "../gate/queue.js";
import { LATER, NOW } from "../gate/time.js";

/**
 * @internal A traversal's own `concurrency` as a rule, for one that has several tickets waiting: without it, they could
 * be granted slots that it cannot use. A callback keeps its lane while it waits to try again.
 */
export class Lanes implements Rule {
  readonly #size: number;
  #taken = 0;
  readonly #queues: readonly [Queue<Ticket>];

  constructor(size: number, agenda: Agenda<Ticket>) {
    this.#size = size;
    this.#queues = [new Queue(agenda)];
  }

  notBefore(): number {
    return this.#taken < this.#size ? NOW : LATER;
  }

  queuesFor(): readonly Queue<Ticket>[] {
    return this.#queues;
  }

  take(): void {
    this.#taken++;
  }

  giveBack(): void {
    this.#taken--;
    this.#queues[0].open();
  }

  ended(): void {
    this.giveBack();
  }
}
