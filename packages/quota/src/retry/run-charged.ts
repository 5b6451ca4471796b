import type { Call, Holder, Ticket } from "../gate/parts.js";
import { change, comeBack, lacksSlots, pass, ticketFor } from "../gate/passing.js";

/**
 * @internal Runs more work of a callback, and charges it at the gate of each of its holders. The first of them is the
 * callback's own. One that has ended is replaced by a new one in `call`, so `work` is told which tickets paid.
 */
export async function runCharged(
  holders: readonly Holder[],
  call: Call,
  work: (tickets: readonly Ticket[]) => unknown,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  const [own, ...others] = holders;
  // A place in one gate's window is not kept while waiting for a slot at another, whose users may need that place.
  if (others.some(lacksSlots)) await comeBack(others);
  for (let wasCalled = false; ; ) {
    while (own?.ticket?.state === "waiting") await change(own.ticket);
    const living = holders.map((one) =>
      one.state === "ended" ? one.gate.admit(one.section.key, one.cost, call) : one,
    );
    if (living[0]?.state === "new") living[0].others = living.slice(1);
    const needsSlots = (one: Holder): boolean => one === living[0] && (one.state === "new" || lacksSlots(one));
    const tickets = living.map((one) => ticketFor(one, needsSlots(one) ? "rules" : "timing"));
    const begin = (): unknown => {
      wasCalled = true;
      return work(tickets);
    };
    const result = await pass(tickets, begin, signal);
    if (wasCalled) return result;
  }
}
