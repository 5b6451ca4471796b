import { stopWaiting, waitFor } from "../gate/nesting.js";
import { decided, runCharged, startAs, whenGranted } from "../gate/passing.js";
import type { Call, Ticket } from "../gate/ticket.js";
import type { AsyncContext } from "../scheduler/options.js";

/**
 * @internal What one call of a retrying function does with its callback's slot. A callback may make several such calls
 * at once with its one context, so the slot is given back only while none of them is trying.
 */
export class Turns {
  readonly #ticket: Ticket;
  readonly #context: AsyncContext;
  #trying = true;
  /** What failed tries have left behind. It may not borrow the slot while a later try works. */
  readonly #leftBehind: Call[] = [];

  constructor(ticket: Ticket, context: AsyncContext) {
    this.#ticket = ticket;
    this.#context = context;
    ticket.tries++;
    ticket.section.use?.();
  }

  /** Pauses the callback's key, or else its whole limiter. */
  pause(milliseconds: number): void {
    this.#ticket.gate.pause(this.#ticket.section, milliseconds);
  }

  rest(): void {
    const ticket = this.#ticket;
    this.#trying = false;
    if (--ticket.tries || ticket.state !== "running") return;
    for (const call of stopWaiting(ticket)) this.#leftBehind.push(call);
    ticket.gate.rest(ticket);
  }

  /** Passes the gate again, and makes the next try. */
  async again(attempt: () => unknown): Promise<unknown> {
    const ticket = this.#ticket;
    const { signal } = this.#context;
    this.#trying = true;
    ticket.tries++;
    // Another of the callback's calls is fetching the slot.
    while (!signal.aborted && (ticket.state === "waiting" || ticket.state === "granted")) await decided(ticket, signal);
    const charged = (): unknown => runCharged(ticket.branch ?? [ticket], attempt, signal);
    if (ticket.state !== "resting") return await charged();
    ticket.gate.enter(ticket);
    // The ticket of a Task's branch counts only slots, and one that has ended meanwhile counts nothing.
    const start = (): unknown =>
      ticket.state === "ended" ? charged() : startAs(ticket, ticket.branch ? charged : attempt);
    return await whenGranted(ticket, start, signal);
  }

  finish(): void {
    if (this.#trying) this.#ticket.tries--;
    this.#ticket.section.release?.();
    for (const call of this.#leftBehind) waitFor(call);
  }
}
