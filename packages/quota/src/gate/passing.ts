// Taking tickets through their gates, for all work but a traversal's own starts.

import { reasonOf } from "../signals/abort-reason.js";
import { onAbort } from "../signals/on-abort.js";
import type { Holder, Rule, Ticket } from "./parts.js";

/** @internal Makes a ticket, which has yet to enter. */
export function ticketFor(holder: Holder, needs: Ticket["needs"], ownRule?: Rule): Ticket {
  const ticket: Ticket = {
    holder,
    needs,
    ownRule,
    rules: holder.section.counts,
    cost: holder.cost,
    start: undefined,
    isFirst: holder.state === "new",
    state: "new",
    failure: undefined,
    onChange: undefined,
    order: 0,
    amendments: 0,
    line: undefined,
    spot: undefined,
    places: undefined,
    heldBy: undefined,
  };
  if (needs !== "timing") holder.ticket = ticket;
  return ticket;
}

/**
 * @internal Resolves at the next change to a waiting ticket. The gate runs no user's code, so this is how a waiter goes
 * on in its own async context, and not in that of whoever gave up a slot.
 */
export function change(ticket: Ticket): Promise<void> {
  if (ticket.state !== "waiting") return Promise.resolve();
  const other = ticket.onChange;
  const changed = new Promise<void>((resolve) => {
    ticket.onChange = resolve;
  });
  if (other) changed.then(other);
  return changed;
}

function isLate(ticket: Ticket): boolean {
  return !ticket.holder.gate.mayStart(ticket);
}

function endAll(tickets: readonly Ticket[]): void {
  for (const ticket of tickets) ticket.holder.gate.end(ticket);
}

/** The first ticket is the callback's own, so it is the innermost on the call stack. */
function startAll(tickets: readonly Ticket[], work: () => unknown): unknown {
  const last = tickets.at(-1);
  return last ? last.holder.gate.start(last, startAll, tickets.slice(0, -1), work) : work();
}

async function startAndEnd(tickets: readonly Ticket[], work: () => unknown): Promise<unknown> {
  try {
    return await startAll(tickets, work);
  } finally {
    endAll(tickets);
  }
}

/**
 * @internal Calls `work` at a moment when all the tickets may start, and ends them when it has ended. They enter one
 * after another. If one is ended meanwhile, since its holder has, nothing is called.
 */
export function pass(tickets: readonly Ticket[], work: () => unknown, signal?: AbortSignal): Promise<unknown> {
  // It is no async function, since each call that waits in one takes a third more memory.
  try {
    if (signal?.aborted) throw reasonOf(signal);
    const late = tickets.find(isLate);
    if (!late) return startAndEnd(tickets, work);
    if (late.state !== "ended") {
      const changed = signal ? change(late).then(onAbort(signal, endAll.bind(undefined, tickets))) : change(late);
      return changed.then(pass.bind(undefined, tickets, work, signal));
    }
    endAll(tickets);
    return Promise.resolve();
  } catch (error) {
    endAll(tickets);
    return Promise.reject(error);
  }
}

/** @internal Whether a holder has begun, and has given some of its slots back. */
export function lacksSlots({ state, section, keySeat }: Holder): boolean {
  return state === "resting" || (state === "working" && section.keyCount !== undefined && !keySeat);
}

/** @internal Resolves when some holders have the slots that they gave back. One ticket at a time fetches a holder's. */
export async function comeBack(holders: readonly Holder[]): Promise<void> {
  for (const holder of holders.filter(lacksSlots)) {
    while (holder.ticket?.state === "waiting") await change(holder.ticket);
    if (lacksSlots(holder)) await pass([ticketFor(holder, "counts")], () => {});
  }
}
