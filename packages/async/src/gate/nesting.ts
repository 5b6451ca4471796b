import type { Call, Ticket } from "./ticket.js";

// Which tickets are nested in which, across all limiters. A Count reads this to lend its slots.

function living(ticket: Ticket | undefined): Ticket | undefined {
  let nearest = ticket;
  while (nearest?.state === "ended") nearest = nearest.up;
  return nearest;
}

function adopt(parent: Ticket | undefined, child: Ticket): void {
  child.up = parent;
  if (!parent) return;
  parent.nested ??= new Set();
  parent.nested.add(child);
}

function listUnwaited(ticket: Ticket): void {
  ticket.call.tickets ??= new Set();
  ticket.call.tickets.add(ticket);
}

/** @internal Puts a new ticket under the callback that made its call. */
export function nest(ticket: Ticket): void {
  const { call } = ticket;
  if (!call.parent) return;
  call.parent = living(call.parent);
  adopt(call.parent, ticket);
  if (!call.waited) listUnwaited(ticket);
}

/** @internal Takes an ended ticket out. A callback that waited for it may be waiting for the work that it leaves behind. */
export function unnest(ticket: Ticket): void {
  const { up, nested, call } = ticket;
  up?.nested?.delete(ticket);
  call.tickets?.delete(ticket);
  // Or else a chain of follow-ups would keep all that went before.
  call.parent = living(call.parent);
  if (nested) handUp(ticket, nested);
}

function handUp(ended: Ticket, nested: Set<Ticket>): void {
  if (ended.up && !ended.call.waited) stopWaiting(ended);
  ended.nested = undefined;
  for (const child of nested) adopt(ended.up, child);
}

/** @internal Says that a call is waited for from now on. */
export function waitFor(call: Call): void {
  const { tickets } = call;
  call.waited = true;
  call.tickets = undefined;
  if (tickets) reconsiderAll(tickets);
}

/** @internal Says that a callback no longer waits for its nested work, and gives the calls that it did wait for. */
export function stopWaiting({ nested = new Set() }: Ticket): Call[] {
  const calls = [...new Set([...nested].map(({ call }) => call))].filter(({ waited }) => waited);
  for (const call of calls) call.waited = false;
  for (const child of nested) listUnwaited(child);
  return calls;
}

/** @internal Tells some tickets, and all that they wait for, that there may be a slot to borrow. */
export function reconsiderAll(tickets: Iterable<Ticket>): void {
  const pending = [...tickets];
  for (const ticket of pending) {
    if (!ticket.call.waited) continue;
    for (const child of ticket.nested ?? []) pending.push(child);
    ticket.gate.reconsider(ticket);
  }
}

/** The ticket whose callback is on the call stack, and how many more are below it. */
let current: Ticket | undefined;
let depth = 0;

/** Work that names its limiter before any `await` nests on the call stack. From this depth it moves to a fresh one. */
const DEEPEST = 64;

/** @internal */
export function isStackDeep(): boolean {
  return depth >= DEEPEST;
}

/** @internal Calls `start` as the callback of `ticket`. */
export function within<W>(
  ticket: Ticket,
  start: (work: W, context: unknown) => unknown,
  work: W,
  context: unknown,
): unknown {
  const outer = current;
  current = ticket;
  depth++;
  try {
    return start(work, context);
  } finally {
    current = outer;
    depth--;
  }
}

/** Of two tickets that a call is known to be inside, the one through which it can borrow the most. */
function better(inner: Ticket | undefined, outer: Ticket | undefined, gate: unknown): Ticket | undefined {
  if (!inner || !outer) return inner ?? outer;
  for (let at: Ticket | undefined = inner; at; at = at.up) if (at === outer || at.gate === gate) return inner;
  return outer;
}

/** @internal The parent of a call at `gate` that is made now. `named` are the tickets that its contexts carry. */
export function parentOf(gate: unknown, ...named: (Ticket | undefined)[]): Ticket | undefined {
  return named.reduce((inner, outer) => better(inner, outer, gate), current);
}
