import type { Supply } from "@wend/core";
import type { Gate } from "../gate/gate.js";
import { parentOf } from "../gate/nesting.js";
import { runCharged } from "../gate/passing.js";
import { type Call, type Rule, Ticket } from "../gate/ticket.js";
import { NOW } from "../gate/time.js";
import { type View, viewOf } from "../gate/view.js";
import { checkFiniteWait } from "../scheduler/check-wait.js";
import type { Entrance, Gated, Watcher } from "../scheduler/entrance.js";
import type { AsyncContext, CallOptions, Limiter, RunOptions } from "../scheduler/options.js";
import { checkConcurrency } from "./check-quota.js";
import { KeyedEntrance } from "./keyed-entrance.js";
import type { QuotaLimiter } from "./limiter-options.js";
import { type Measure, measurer } from "./measure.js";
import { OrderedEntrance } from "./ordered-entrance.js";
import { addsLimit, runCancellable, runPlainly, runUnderBoth } from "./run.js";
import { watched } from "./watched-promise.js";

/** The call whose entry point is on the call stack, until its traversal comes to a limiter. */
let starting: Call | undefined;

function watcher(): Watcher {
  const call: Call = { parent: undefined, waited: false };
  let unclaimed: Call | undefined = call;
  return (start) => {
    const outer = starting;
    // Only the first of a stream's reads starts its traversal.
    starting = unclaimed;
    unclaimed = undefined;
    try {
      return watched(start(), call);
    } finally {
      starting = outer;
    }
  };
}

/** @internal A gate, as seen from outside any callback, or from inside the one that has `ticket`. */
export class GateLimiter implements QuotaLimiter, Gated {
  readonly #gate: Gate;
  readonly #ticket: Ticket | undefined;

  readonly #call: Call | undefined;

  constructor(gate: Gate, ticket?: Ticket, call?: Call) {
    this.#call = call;
    this.#gate = gate;
    this.#ticket = ticket;
    // A reactive store calls the methods on its own Proxy, which has no private fields. So they all go through this one.
    if (!ticket) this["~view"] = this["~view"].bind(this);
  }

  "~view"(): View {
    return { gate: this.#gate, ticket: this.#ticket, call: this.#call };
  }

  get running(): number {
    return this["~view"]().gate.count.used;
  }

  get waiting(): number {
    return this["~view"]().gate.room.size;
  }

  get concurrency(): number {
    return this["~view"]().gate.count.size;
  }

  set concurrency(concurrency: number) {
    const { gate } = this["~view"]();
    gate.count.size = checkConcurrency(concurrency);
    gate.decide();
  }

  pause(milliseconds: number): void {
    checkFiniteWait(milliseconds, [], "write pause(2000), for example");
    const { gate } = this["~view"]();
    gate.pause(gate.whole, milliseconds);
  }

  idle(): Promise<void> {
    return this["~view"]().gate.idle();
  }

  run<R>(f: (context: AsyncContext) => R, options?: RunOptions): Promise<Awaited<R>> {
    const view = this["~view"]();
    const other = options?.limiter;
    if (options && addsLimit(other, view.gate)) return runUnderBoth(other, this, f, options) as Promise<Awaited<R>>;
    if (options?.signal) return watcher()(() => runCancellable(this, view.gate, f, options)) as Promise<Awaited<R>>;
    const call: Call = { parent: parentFor(view, options), waited: false };
    return watched(runPlainly(view.gate, call, f, limiterOf, options), call) as Promise<Awaited<R>>;
  }

  "~watcher"(): Watcher {
    return watcher();
  }

  "~later"<A>(context: CallOptions | undefined, start: (nested: Limiter | undefined) => Promise<A>): Promise<A> {
    const view = this["~view"]();
    const call: Call = { parent: parentFor(view, context), waited: false };
    return watched(start(call.parent && new GateLimiter(view.gate, call.parent, call)), call);
  }

  "~entrance"(supply: Supply, options: CallOptions): Entrance {
    const view = this["~view"]();
    const { gate } = view;
    // Work that nothing watches is taken to be waited for, which cannot deadlock.
    const call: Call = view.call ?? starting ?? { parent: undefined, waited: true };
    starting = undefined;
    call.parent = parentFor(view, options);
    const outer = options["~task"] === "fork" ? viewOf(options["~held"])?.ticket?.branch : undefined;
    const others = options["~task"] && (outer ?? []).filter((ticket) => ticket.gate !== gate);
    const within = outer?.find((ticket) => ticket.gate === gate);
    const measure = measurer(gate, supply, options, within);
    const ticketFor = ({ cost, key }: Measure, first?: Rule): Ticket => {
      const section = gate.sectionOf(key);
      const own = others ? section.counts : section.rules;
      const ticket = new Ticket(gate, section, first ? [first, ...own] : own, cost, call);
      if (others) ticket.branch = [...others, ticket];
      return ticket;
    };
    const traversal = { gate, supply, ticketFor, limiterOf };
    return gate.keys && measure
      ? new KeyedEntrance(traversal, measure, options.concurrency)
      : new OrderedEntrance(traversal, measure);
  }

  "~inherited"(own: Limiter | undefined): Limiter[] {
    const ownGate = viewOf(own)?.gate;
    return (this["~view"]().ticket?.branch ?? []).filter(({ gate }) => gate !== ownGate).map(limiterOf);
  }

  "~step"(step: () => unknown, context: { readonly signal: AbortSignal }): unknown {
    const branch = this["~view"]().ticket?.branch ?? [];
    return branch.every(needsNoCharge) ? step() : runCharged(branch, step, context.signal);
  }
}

function limiterOf(ticket: Ticket): Limiter {
  return new GateLimiter(ticket.gate as Gate, ticket);
}

function parentFor({ gate, ticket }: View, options: CallOptions | undefined): Ticket | undefined {
  return parentOf(gate, viewOf(options?.["~held"])?.ticket, viewOf(options?.limiter)?.ticket, ticket);
}

/** Whether a step of a Task has no rate to be charged to, and no pause to wait for. */
function needsNoCharge(ticket: Ticket): boolean {
  const { gate, section } = ticket;
  return !section.isCharged && !(gate as Gate).keys && section.timing.every((rule) => rule.notBefore(ticket) === NOW);
}
