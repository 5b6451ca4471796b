import type { Rule, Ticket } from "./parts.js";
import type { Queue } from "./queue.js";
import { LATER, NOW } from "./time.js";

/**
 * @internal The rule that no ticket overtakes an earlier one in `queue`. Without it, a steady flow of cheap calls could
 * keep a costly one waiting for ever.
 */
export function inTurn(queue: Queue<Ticket>): Rule {
  const open = (): void => queue.open();
  const notBefore = (ticket: Ticket): number => ((queue.first ?? ticket).order < ticket.order ? LATER : NOW);
  return { notBefore, started: open, giveBack: open };
}
