import { waitedCallFrom } from "../gate/nesting.js";
import type { Call, Holder, Ticket } from "../gate/parts.js";
import { change, comeBack, lacksSlots, pass, ticketFor } from "../gate/passing.js";

type Work = (tickets: readonly Ticket[]) => unknown;

function hasEnded({ state }: Holder): boolean {
  return state === "ended";
}

/** A holder to take the place of one that has ended. */
function successorOf({ gate, section, cost }: Holder, call: Call): Holder {
  return gate.admit(section.key, cost, call);
}

/**
 * @internal Runs a retry or a Task's step, and charges it to each limiter that the callback is under. `holders` has one
 * holder for each, the callback's own first. One that has ended is replaced by a new one in `call`, so `work` is given
 * the tickets that were really charged.
 */
export async function runCharged(
  holders: readonly Holder[],
  call: Call,
  work: Work,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  const [own, ...others] = holders as [Holder, ...Holder[]];
  // Get the other limiters' slots first. Reserving room in a rate while waiting for a slot could deadlock, since the
  // callbacks that have the slots may need that room.
  if (others.some(lacksSlots)) await comeBack(others);
  for (let wasCalled = false; ; ) {
    while (own.ticket?.state === "waiting") await change(own.ticket);
    const outermost = hasEnded(own) ? others.filter(hasEnded).at(-1) : undefined;
    if (outermost) return underSuccessorOf(outermost, holders, call, work, signal);
    const living = holders.map((one) => (hasEnded(one) ? successorOf(one, call) : one));
    const [first, ...rest] = living as [Holder, ...Holder[]];
    if (first !== own) first.others = rest;
    const needs = first !== own || lacksSlots(own) ? "rules" : "timing";
    const tickets = [ticketFor(first, needs), ...rest.map((other) => ticketFor(other, "timing"))];
    const begin = (): unknown => {
      wasCalled = true;
      return work(tickets);
    };
    const result = await pass(tickets, begin, signal);
    if (wasCalled) return result;
  }
}

/** Work that has outlived its callback takes slots of its own, from the outermost limiter inwards, as `run` does. */
function underSuccessorOf(
  ended: Holder,
  holders: readonly Holder[],
  call: Call,
  work: Work,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  const successor = successorOf(ended, call);
  const living = holders.map((one) => (one === ended ? successor : one));
  const inside = waitedCallFrom(successor);
  return pass([ticketFor(successor, "counts")], () => runCharged(living, inside, work, signal), signal);
}
