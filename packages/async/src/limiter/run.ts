import type { Gate } from "../gate/gate.js";
import { decided } from "../gate/passing.js";
import { type Call, Ticket } from "../gate/ticket.js";
import { viewOf } from "../gate/view.js";
import { Cancellation } from "../scheduler/cancellation.js";
import { checkOptions, overriding } from "../scheduler/check-options.js";
import type { AsyncContext, Limiter, RunOptions } from "../scheduler/options.js";
import { schedule } from "../scheduler/schedule.js";
import { checkFunction } from "../sources/check-call.js";
import { measureRun } from "./measure.js";

// The ways in which a limiter runs one function.

/** @internal */
export type Work = (context: AsyncContext) => unknown;

const NO_OPTIONS: RunOptions = {};

/** Makes the contexts of work that nothing can cancel. */
let uncancellable: Cancellation | undefined;

function callWith(f: Work, context: unknown): unknown {
  return f(context as AsyncContext);
}

/** @internal With no signal there is nothing to schedule, and a waiting call takes a tenth of the memory. */
export async function runPlainly(
  gate: Gate,
  call: Call,
  f: Work,
  limiterOf: (ticket: Ticket) => Limiter,
  options: RunOptions = NO_OPTIONS,
): Promise<unknown> {
  checkFunction(f);
  if (options !== NO_OPTIONS) checkOptions(options);
  const { cost, key } = measureRun(gate, options);
  const section = gate.sectionOf(key);
  const ticket = new Ticket(gate, section, section.rules, cost, call);
  gate.enter(ticket);
  while (!gate.mayStart(ticket)) {
    if (ticket.failure) throw ticket.failure[0];
    await decided(ticket);
  }
  uncancellable ??= new Cancellation({});
  const signals = options.drain ? new Cancellation(options) : uncancellable;
  const own = signals.begin(limiterOf(ticket));
  try {
    return await gate.start(ticket, callWith, f, signals.contextOf(own));
  } finally {
    signals.end(own);
    gate.end(ticket);
  }
}

/** @internal Runs `f` as a traversal of one element. */
export async function runCancellable(limiter: Limiter, gate: Gate, f: Work, options: RunOptions): Promise<unknown> {
  checkFunction(f);
  const checked = overriding(options, {});
  const { cost, key } = measureRun(gate, options);
  const held = checked["~held"] ?? checked.limiter;
  let result: unknown;
  const accept = (_index: number, value: unknown): void => {
    result = value;
  };
  await schedule(
    { total: 1, has: (index) => index === 0, peek: () => [f, 0], start: (_, context) => callWith(f, context), accept },
    { ...checked, limiter, "~held": held, costOf: () => cost, keyOf: () => key },
  );
  return result;
}

/** @internal Whether the `limiter` among the options of `run` is another limit to keep, and not just a context's. */
export function addsLimit(other: Limiter | undefined, gate: Gate): other is Limiter {
  const view = viewOf(other);
  return view ? view.gate !== gate && !view.ticket : typeof other?.run === "function";
}

/** @internal Runs `f` under two limiters. */
export function runUnderBoth(outer: Limiter, inner: Limiter, f: Work, options: RunOptions): Promise<unknown> {
  const { cost, key, signal, drain } = options;
  const own: Work = (context) => inner.run(f, { ...context, limiter: undefined, cost, key });
  return outer.run(own, { cost, key, signal: signal ?? undefined, drain });
}
