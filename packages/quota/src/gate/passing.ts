// Taking tickets through their gates, for all work but a traversal's own starts.

import { reasonOf } from "../signals/abort-reason.js";
import { onAbort } from "../signals/on-abort.js";
import type { Call, Holder, Rule, Ticket } from "./parts.js";

/** @internal Makes a ticket, which has yet to enter. */
export function ticketFor(holder: Holder, rules: readonly Rule[]): Ticket {
  const ticket: Ticket = {
    holder,
    rules,
    cost: holder.cost,
    isFirst: holder.state === "new",
    state: "new",
    failure: undefined,
    onChange: undefined,
    order: 0,
    pauses: 0,
    line: undefined,
    spot: undefined,
    places: undefined,
    heldBy: undefined,
  };
  if (rules !== holder.section.timing) holder.ticket = ticket;
  return ticket;
}

/**
 * @internal Resolves at the next change to a waiting ticket. The gate runs no user's code, so this is how a waiter goes
 * on in its own async context, and not in that of whoever gave up a slot.
 */
export function change(ticket: Ticket): Promise<void> | undefined {
  if (ticket.state !== "waiting") return undefined;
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

function startAll(tickets: readonly Ticket[], work: () => unknown, last: number): unknown {
  const ticket = tickets[last] as Ticket;
  return ticket.holder.gate.start(ticket, last ? startAll.bind(undefined, tickets, work, last - 1) : work);
}

/**
 * @internal Calls `work` at a moment when all the tickets may start, and ends them when it has ended. They enter one
 * after another. If one is ended meanwhile, since its holder has, nothing is called.
 */
export async function pass(tickets: readonly Ticket[], work: () => unknown, signal?: AbortSignal): Promise<unknown> {
  const stopListening = signal && onAbort(signal, endAll.bind(undefined, tickets));
  try {
    for (;;) {
      if (signal?.aborted) throw reasonOf(signal);
      const late = tickets.find(isLate);
      if (!late) break;
      if (late.state === "ended") return undefined;
      await change(late);
    }
    stopListening?.();
    return await startAll(tickets, work, tickets.length - 1);
  } finally {
    stopListening?.();
    endAll(tickets);
  }
}

/** @internal Whether a holder has begun, and has given some of its slots back. */
export function lacksSlots({ state, section, keySeat }: Holder): boolean {
  return state === "resting" || (state === "working" && section.keyCount !== undefined && !keySeat);
}

/** @internal Resolves when a holder has the slots that it gave back. One ticket at a time fetches them. */
export async function comeBack(holder: Holder): Promise<void> {
  while (holder.ticket?.state === "waiting") await change(holder.ticket);
  if (lacksSlots(holder)) await pass([ticketFor(holder, holder.section.counts)], () => {});
}

/**
 * @internal Runs more work of a callback, and charges it at the gate of each of its holders. The first of them is the
 * callback's own. One that has ended is replaced by a new one in `call`, so `work` is told whose it is.
 */
export async function runCharged(
  holders: readonly Holder[],
  call: Call,
  work: (holders: readonly Holder[]) => unknown,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  const [own, ...others] = holders;
  // A place in one gate's window is not kept while waiting for a slot at another, whose users may need that place.
  for (const other of others) if (lacksSlots(other)) await comeBack(other);
  for (let wasCalled = false; ; ) {
    while (own?.ticket?.state === "waiting") await change(own.ticket);
    const living = holders.map((one) =>
      one.state === "ended" ? one.gate.admit(one.section.key, one.cost, call) : one,
    );
    const needsSlots = (one: Holder): boolean => one === living[0] && (one.state === "new" || lacksSlots(one));
    const tickets = living.map((one) => ticketFor(one, needsSlots(one) ? one.section.rules : one.section.timing));
    const begin = (): unknown => {
      wasCalled = true;
      return work(living);
    };
    const result = await pass(tickets, begin, signal);
    if (wasCalled) return result;
  }
}
