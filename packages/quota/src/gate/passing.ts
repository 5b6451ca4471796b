// Waiting for tickets to be granted, and then running their work. `run` and retries do it here. A traversal such as
// `mapAsync` starts its callbacks through an Entrance instead.

import { reasonOf } from "../signals/abort-reason.js";
import { onAbort } from "../signals/on-abort.js";
import type { Holder, Rule, Ticket } from "./parts.js";

/** @internal Makes a ticket. The gate does not see it until `enter` or `mayStart`. */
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
 * @internal Resolves when a waiting ticket is next granted, refused or ended. Code that waits on this promise resumes
 * in its own async context. If the gate called it directly, it would get that of whoever freed the slot.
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
 * @internal Calls `work` once all the tickets may start, and ends them when it has ended. Each ticket is entered only
 * when those before it are granted. If one ends meanwhile, because its holder has, `work` is never called.
 */
export function pass(tickets: readonly Ticket[], work: () => unknown, signal?: AbortSignal): Promise<unknown> {
  // This is not an async function, since each waiting call would then take a third more memory.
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

/**
 * @internal Resolves when the holders have got back the slots that they gave up. If a ticket is already fetching a
 * holder's slots, it waits for that one first.
 */
export async function comeBack(holders: readonly Holder[]): Promise<void> {
  for (const holder of holders.filter(lacksSlots)) {
    while (holder.ticket?.state === "waiting") await change(holder.ticket);
    if (lacksSlots(holder)) await pass([ticketFor(holder, "counts")], () => {});
  }
}
