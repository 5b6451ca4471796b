import type { Rule, Ticket } from "./parts.js";
import type { Queue } from "./queue.js";
import { LATER, NOW } from "./time.js";

/** @internal The rule that no ticket overtakes an earlier one in a queue, so that a small call does not starve a large one. */
export function inTurn(queue: Queue<Ticket>): Rule {
  const open = (): void => queue.open();
  const notBefore = (ticket: Ticket): number => ((queue.first ?? ticket).order < ticket.order ? LATER : NOW);
  return { notBefore, started: open, giveBack: open };
}
