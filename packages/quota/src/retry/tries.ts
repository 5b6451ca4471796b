import { callFrom, isWaited, relist } from "../gate/nesting.js";
import type { Call, Holder, Ticket } from "../gate/parts.js";
import { lacksSlots } from "../gate/passing.js";
import { setAbandoned } from "../gate/reconsider.js";
import { holdersOf, type View, viewInside } from "../gate/view.js";
import { watched } from "../gate/watched.js";
import type { AsyncContext } from "../options/options.js";
import { contextFor, takePaidTry } from "./context-for.js";
import { runCharged } from "./run-charged.js";

/** @internal The tries of one call of a retrying function, inside a limiter's callback. They work on its slots. */
export class Tries {
  readonly #view: View;
  readonly #holder: Holder;
  readonly #context: AsyncContext;
  readonly #call: Call;
  #promise: Promise<unknown> | undefined;
  /** Nested calls that failed tries left running. They may not borrow the slots, which the next try needs. */
  readonly #leftBehind: Call[] = [];

  constructor(view: View, holder: Holder, context: AsyncContext) {
    this.#view = view;
    this.#holder = holder;
    this.#context = context;
    this.#call = callFrom(holder);
    this.#call.onWaited = () => this.#giveSlotsBackIfIdle();
  }

  /** Gives the promise of all the tries. The callback has its slots again before that settles. */
  watch<A>(makeTries: () => Promise<A>): Promise<A> {
    const promise = watched(this.#call, makeTries);
    this.#promise = promise;
    return promise;
  }

  /**
   * Makes one try, once every limiter has been charged for it. The try's context says so, so that another `retrying`
   * inside it is not charged again for its first try.
   */
  next(attempt: (context: AsyncContext) => unknown): unknown {
    const view = this.#view;
    const begin = (tickets: readonly Ticket[]): unknown => {
      const inside = viewInside(view, (tickets[0] as Ticket).holder, view.keepsSlots);
      inside.tickets = tickets;
      return attempt(contextFor(inside, this.#context));
    };
    this.#setWorking(true);
    if (!view.isPaid || this.#holder.state === "ended" || lacksSlots(this.#holder))
      return runCharged(holdersOf(view), this.#call, begin, this.#context.signal);
    return attempt(contextFor(takePaidTry(view), this.#context));
  }

  /** Pauses the callback's key, or else the whole limiter, at each of its limiters. */
  pause(milliseconds: number): void {
    for (const { gate, section } of holdersOf(this.#view))
      gate.amend(section.key, ({ pause }) => pause.extend(milliseconds));
  }

  /** Says that the wait for the next try begins. */
  rest(): void {
    this.#setWorking(false);
    this.#giveSlotsBackIfIdle();
  }

  #setWorking(isWorking: boolean): void {
    this.#call.isWorking = isWorking;
    relist(this.#call);
  }

  /** A callback is idle if it waits for this call, and no try of this or another call is using its slots. */
  #giveSlotsBackIfIdle(): void {
    const holder = this.#holder;
    // Under `lend: false` the limit must never be passed, and an await does not prove that the callback is idle: it may
    // be one of several in a `Promise.all`. Only returning this very promise does.
    const isIdle = holder.gate.lends ? isWaited(this.#call) : holder.result === this.#promise;
    const calls = holder.family?.calls ?? [];
    if (!isIdle || holder.state !== "working" || this.#view.keepsSlots) return;
    for (const { isWorking } of calls) if (isWorking) return;
    for (const call of [...calls].filter(isWaited)) {
      this.#leftBehind.push(call);
      setAbandoned(call, true);
    }
    holder.gate.rest(holder);
  }

  /** Says that there will be no more tries. */
  finish(): void {
    this.#call.onWaited = undefined;
    this.#setWorking(false);
    for (const call of this.#leftBehind) setAbandoned(call, false);
  }
}
