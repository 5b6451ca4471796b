import type { Call, Holder, Rule, Ticket } from "../gate/parts.js";
import { ticketFor } from "../gate/passing.js";
import { setAbandoned } from "../gate/reconsider.js";
import { type View, viewInside } from "../gate/view.js";
import type { Entrance, Pieces, Refused, Slot } from "../options/entrance.js";
import type { AsyncContext, CallOptions } from "../options/options.js";
import type { Measurer } from "./measure.js";

/** @internal One traversal, as an entrance sees it. */
export interface Traversal {
  readonly view: View;
  readonly call: Call;
  readonly supply: Pieces;
  readonly options: CallOptions;
  readonly measurer: Measurer;
  /** For the branches of a Task: the holders at other gates to which their steps are charged too. */
  readonly others: readonly Holder[];
}

/** @internal A piece of work, which is one element's callback, that the gate has let through. */
export interface Taken extends Slot {
  readonly ticket: Ticket;
  readonly inside: View;
}

/** @internal Takes the place of a key when `keyOf` threw or gave no valid key. `reason` is the error. */
export class NoKey {
  readonly reason: unknown;

  constructor(reason: unknown) {
    this.reason = reason;
  }
}

/** @internal What the entrances share: making a piece's ticket, starting and ending it, and waking the scheduler. */
export abstract class BaseEntrance implements Entrance {
  protected readonly traversal: Traversal;
  protected hasLeft = false;
  /** Set while the scheduler is about to ask again, and so needs no waking. */
  #isAwake = false;
  #wake: (() => void) | undefined;

  constructor(traversal: Traversal) {
    this.traversal = traversal;
  }

  abstract has(index: number, wake: () => void): boolean | undefined;
  abstract take(index: number): Taken;
  /** Ends the tickets that have not been taken. */
  protected abstract withdraw(): void;

  leave(): void {
    const { call, options } = this.traversal;
    this.hasLeft = true;
    // The failure is reported at once, so the caller goes on while other callbacks may still run.
    if (!options.drain) setAbandoned(call, true);
    this.withdraw();
  }

  /**
   * Makes a piece's ticket and enters it at the gate. A bad key or cost gives a ticket that has failed. It returns
   * `undefined` if the traversal has stopped, as when the source or `costOf` aborted it.
   */
  protected enter(index: number, key: unknown, ownRule?: Rule): Ticket | undefined {
    const { view, call, others, measurer } = this.traversal;
    try {
      if (key instanceof NoKey) throw key.reason;
      const cost = measurer.costAt(index);
      if (this.hasLeft) return undefined;
      const holder = view.gate.admit(key, cost, call);
      holder.others = others;
      const ticket = ticketFor(holder, call.isTask ? "counts" : "rules", ownRule);
      view.gate.enter(ticket);
      return ticket;
    } catch (error) {
      const ticket = ticketFor(view.gate.admit(undefined, 1, call), "counts");
      ticket.failure = [error];
      view.gate.end(ticket);
      return ticket;
    }
  }

  /** Tells whether a ticket's piece can be taken. If not, `wake` is called when it is worth asking again. */
  protected isReady(ticket: Ticket, wake: () => void): boolean {
    const { view, options } = this.traversal;
    if ((ticket.failure && options["~settles"]) || view.gate.mayStart(ticket)) return true;
    this.sleep(wake);
    // It is granted, but the call stack is too deep. Waking at once tries again on an empty stack.
    if (ticket.state === "granted") this.rouse();
    return false;
  }

  protected slotOf(ticket: Ticket, index: number): Taken {
    const { view, options } = this.traversal;
    const inside = viewInside(view, ticket.holder, options["~keepsSlots"]);
    return { index, limiter: view.limiterOf(inside), ticket, inside };
  }

  start({ ticket, index, inside }: Taken, context: AsyncContext): unknown {
    if (ticket.failure) return this.#startPiece(index, { "~refusal": ticket.failure } satisfies Refused);
    inside.context = context;
    return inside.gate.start(ticket, this.#startPiece, index, context);
  }

  readonly #startPiece = (index: number, context: unknown): unknown => this.traversal.supply.start(index, context);

  end({ ticket }: Taken): void {
    this.#isAwake = true;
    this.traversal.view.gate.end(ticket);
    this.#isAwake = false;
  }

  /**
   * Has `wake` called after the next `rouse`. That goes through a promise, so that the traversal resumes in its own
   * async context, and not in that of the callback that freed the slot.
   */
  protected sleep(wake: () => void): void {
    if (!this.#wake) this.#nextRousing().then(wake);
  }

  #nextRousing(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  protected readonly rouse = (): void => {
    if (this.#isAwake) return;
    this.#wake?.();
    this.#wake = undefined;
  };
}
