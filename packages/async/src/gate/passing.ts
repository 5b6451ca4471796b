import { reasonOf } from "../scheduler/abort-reason.js";
import { onAbort } from "../scheduler/on-abort.js";
import { type Rule, Ticket } from "./ticket.js";

// Taking one ticket through its gate, for work that is no traversal.

/**
 * @internal Resolves when a ticket is no longer waiting, or the signal aborts. Whoever waits makes the promise, and so
 * goes on in its own async context, and not in that of whoever gave up a slot.
 */
export function decided(ticket: Ticket, signal?: AbortSignal): Promise<void> | undefined {
  if (ticket.state !== "waiting") return undefined;
  const other = ticket.onDecided;
  const settled = new Promise<void>((resolve) => {
    ticket.onDecided = resolve;
  });
  if (other) settled.then(other);
  const stopListening = signal && onAbort(signal, ticket.onDecided as () => void);
  return stopListening ? settled.then(stopListening) : settled;
}

/** @internal Calls `then` as soon as a ticket that has entered may start. An abort before then ends the ticket. */
export async function whenGranted(ticket: Ticket, then: () => unknown, signal?: AbortSignal): Promise<unknown> {
  for (;;) {
    if (signal?.aborted) {
      ticket.gate.end(ticket);
      throw reasonOf(signal);
    }
    if (ticket.failure) throw ticket.failure[0];
    if (ticket.state === "ended" || ticket.gate.mayStart(ticket)) return then();
    await decided(ticket, signal);
  }
}

/** @internal Calls `f` as the callback of a granted ticket. */
export function startAs(ticket: Ticket, f: () => unknown): unknown {
  return ticket.gate.start(ticket, () => f(), undefined, undefined);
}

/**
 * @internal Runs more work of a callback, with the same key and cost as each of its tickets. While the callback has its
 * slots, the work needs none, and passes only the pauses and the rates.
 */
export async function runCharged(tickets: readonly Ticket[], f: () => unknown, signal?: AbortSignal): Promise<unknown> {
  const [ticket, ...others] = tickets;
  if (!ticket) return f();
  const { gate, section, cost } = ticket;
  const hasEnded = ticket.state === "ended";
  const rules: readonly Rule[] = hasEnded ? section.rules : section.timing;
  const extra = new Ticket(gate, section, rules, cost, hasEnded ? ticket.call : { parent: ticket, waited: true });
  gate.enter(extra);
  try {
    return await whenGranted(extra, () => runCharged(others, () => startAs(extra, f), signal), signal);
  } finally {
    gate.end(extra);
  }
}
