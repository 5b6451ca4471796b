import type { Supply } from "@wend/core";
import type { Gate } from "../gate/gate.js";
import type { Rule, Ticket } from "../gate/ticket.js";
import type { Entrance, Slot } from "../scheduler/entrance.js";
import type { Limiter } from "../scheduler/options.js";
import type { Measure } from "./measure.js";

/** @internal One traversal, as an entrance sees it. */
export interface Traversal {
  readonly gate: Gate;
  readonly supply: Supply;
  /** Makes a ticket, which has yet to enter. `first` is a rule to go before the gate's own. */
  ticketFor(measure: Measure, first?: Rule): Ticket;
  limiterOf(ticket: Ticket): Limiter;
}

/** @internal */
export interface TicketSlot extends Slot {
  readonly ticket: Ticket;
}

/** @internal What the entrances share: starting a callback, ending it, and waking the scheduler. */
export abstract class BaseEntrance implements Entrance {
  protected readonly traversal: Traversal;
  protected hasLeft = false;
  /** Set while the scheduler is about to ask again, and so needs no waking. */
  #awake = false;
  #wake: (() => void) | undefined;

  constructor(traversal: Traversal) {
    this.traversal = traversal;
  }

  abstract has(index: number, wake: () => void): boolean | undefined;
  abstract take(index: number): TicketSlot;
  abstract leave(): void;

  start({ ticket, index }: TicketSlot, context: unknown): unknown {
    return ticket.gate.start(ticket, this.#startPiece, index, context);
  }

  readonly #startPiece = (index: number, context: unknown): unknown => this.traversal.supply.start(index, context);

  end({ ticket }: TicketSlot): void {
    this.#awake = true;
    ticket.gate.end(ticket);
    this.#awake = false;
  }

  protected slotOf(ticket: Ticket, index: number): TicketSlot {
    ticket.onDecided = undefined;
    ticket.onHeld = undefined;
    return { index, ticket, limiter: this.traversal.limiterOf(ticket) };
  }

  /** Tells whether a ticket may start. If not, `wake` is called when it is worth asking again. */
  protected mayStart(ticket: Ticket, wake: () => void): boolean {
    if (ticket.gate.mayStart(ticket)) return true;
    if (ticket.failure) throw ticket.failure[0];
    this.sleep(wake);
    // It needs only a fresh call stack.
    if (ticket.state === "granted") this.rouse();
    return false;
  }

  /** Through a promise made here, so that the work goes on in its own async context and not in that of whoever left. */
  protected sleep(wake: () => void): void {
    if (this.#wake) return;
    new Promise<void>((resolve) => {
      this.#wake = resolve;
    }).then(wake);
  }

  protected readonly rouse = (): void => {
    if (this.#awake) return;
    this.#wake?.();
    this.#wake = undefined;
  };
}
