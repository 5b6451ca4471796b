import { setAbandoned } from "../gate/nesting.js";
import type { Call, Holder, Rule, Ticket } from "../gate/parts.js";
import { ticketFor } from "../gate/passing.js";
import { type View, viewInside } from "../gate/view.js";
import type { Entrance, Pieces, Refused, Slot } from "../options/entrance.js";
import type { AsyncContext, CallOptions } from "../options/options.js";
import type { Measure } from "./measure.js";

/** @internal One traversal, as an entrance sees it. */
export interface Traversal {
  readonly view: View;
  readonly call: Call;
  readonly supply: Pieces;
  readonly options: CallOptions;
  /** For the branches of a Task: the holders at other gates to which their steps are charged too. */
  readonly others: readonly Holder[];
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
  abstract take(index: number): Slot;
  /** Ends the tickets that have not been taken. */
  protected abstract withdraw(): void;

  leave(): void {
    const { call, options } = this.traversal;
    this.hasLeft = true;
    // The failure is reported at once, so the caller goes on while other callbacks may still run.
    if (!options.drain) setAbandoned(call, true);
    this.withdraw();
  }

  /** Makes a piece's ticket, which has failed if the piece can never pass. `first` goes before the gate's own rules. */
  protected ticketFor({ key, cost, failure }: Measure, first?: Rule): Ticket {
    const { view, call } = this.traversal;
    try {
      if (failure) throw failure[0];
      const holder = view.gate.admit(key, cost, call);
      const rules = call.isTask ? holder.section.counts : holder.section.rules;
      return ticketFor(holder, first ? [first, ...rules] : rules);
    } catch (error) {
      const ticket = ticketFor(view.gate.admit(undefined, cost, call), []);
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
    // It needs only a fresh call stack.
    if (ticket.state === "granted") this.rouse();
    return false;
  }

  protected slotOf(ticket: Ticket, index: number): Required<Slot> {
    const { view, supply, others, options } = this.traversal;
    const { gate } = view;
    const inside = viewInside(view, ticket.holder, others);
    inside.keepsSlots = options["~keepsSlots"];
    return {
      index,
      limiter: view.limiterOf(inside),
      start(context: AsyncContext): unknown {
        if (ticket.failure) return supply.start(index, { "~refusal": ticket.failure } satisfies Refused);
        inside.context = context;
        return gate.start(ticket, () => supply.start(index, context));
      },
      end: (): void => {
        this.#isAwake = true;
        gate.end(ticket);
        this.#isAwake = false;
      },
    };
  }

  /** Through a promise made here, so that the work goes on in its own async context and not in that of whoever left. */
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
