import { checkCallback } from "@wend/kernel/internal";
import { callFrom } from "../gate/nesting.js";
import type { Call, Holder, Ticket } from "../gate/parts.js";
import { pass, ticketFor } from "../gate/passing.js";
import { setAbandoned } from "../gate/reconsider.js";
import { callerOf, holdersOf, type View, viewInside, viewOf } from "../gate/view.js";
import { watched } from "../gate/watched.js";
import { checkOptions } from "../options/check-options.js";
import type { AsyncContext, CallOptions, Charge } from "../options/options.js";
import { reasonOf } from "../signals/abort-reason.js";
import { Cancellation } from "../signals/cancellation.js";
import { linkedController } from "../signals/linked-controller.js";
import { onAbort } from "../signals/on-abort.js";
import { costOfRun, keyOfRun } from "./measure.js";

type Work = (context: AsyncContext) => unknown;

type Options = CallOptions & Charge;

/**
 * In `inner.run(f, { limiter: outer })`, the outer limiter's slot is taken first, without asking its rates. Both
 * limiters' rates are then charged together, when the inner one lets `f` start.
 */
type Role = "outer" | "inner" | undefined;

const NO_OPTIONS: Options = {};

/** A call from outside any callback has no parent to track, so all such calls share this record. */
const TOP_LEVEL: Call = /* @__PURE__ */ callFrom(undefined);

/** Makes the contexts of work that nothing can cancel. */
let uncancellable: Cancellation | undefined;

/** With no `signals`, nothing will abort the context's signal. */
function callWork(f: Work, view: View, holder: Holder, tickets: View["tickets"], signals?: Cancellation): unknown {
  const inside = viewInside(view, holder);
  inside.tickets = tickets;
  uncancellable ??= new Cancellation({});
  const maker = signals ?? uncancellable;
  const own = maker.begin(view.limiterOf(inside));
  const context = maker.contextOf(own);
  if (signals) inside.context = context;
  else maker.end(own);
  return f(context);
}

/** An abort rejects at once, or under `drain` when the work has ended. The tickets end only with the work. */
function passCancellable(
  tickets: readonly Ticket[],
  work: (signals: Cancellation) => unknown,
  call: Call,
  causes: readonly AbortSignal[],
  drain: boolean | undefined,
): Promise<unknown> {
  const signals = new Cancellation({ drain });
  const linked = causes.length === 1 ? undefined : linkedController(causes);
  const signal = linked?.controller.signal ?? (causes[0] as AbortSignal);
  return new Promise((resolve, reject) => {
    const fail = (error: unknown): void => {
      setAbandoned(call, true);
      signals.abort(error);
      reject(signal.aborted ? reasonOf(signal) : error);
    };
    const stopListening = onAbort(signal, drain ? (reason) => signals.abort(reason) : fail);
    const ended = pass(tickets, () => work(signals), signal).finally(() => {
      stopListening();
      linked?.unlink();
    });
    ended.then((value) => (signal.aborted ? fail(undefined) : resolve(value)), fail);
  });
}

function enter(view: View, f: Work, options: Options, role: Role, call: Call): Promise<unknown> {
  const { gate, context } = view;
  const cost = costOfRun(gate, options);
  const holder = gate.admit(keyOfRun(gate, options), cost, call);
  const around = viewOf(options.limiter);
  if (around) holder.others = holdersOf(around).filter((other) => other.gate !== gate && other.state !== "ended");
  const tickets = [ticketFor(holder, role === "outer" ? "counts" : "rules")];
  if (role === "inner") for (const other of holder.others) tickets.push(ticketFor(other, "timing"));
  const work = callWork.bind(undefined, f, view, holder, around?.tickets);
  const { signal, drain = context?.drain } = options;
  if (!signal && !context && !drain) return pass(tickets, work);
  const causes = [...new Set([signal, context?.signal])].flatMap((cause) => cause ?? []);
  return passCancellable(tickets, work, call, causes, drain);
}

function runAs(view: View, f: Work, options: Options, role?: Role): Promise<unknown> {
  const caller = callerOf(view, options);
  if (!caller) return enter(view, f, options, role, TOP_LEVEL);
  const call = callFrom(caller);
  return watched(call, enter.bind(undefined, view, f, options, role, call));
}

/** `options.limiter` is a second limiter to wait for, unless it is this one or came from a callback's context. */
function runUnderBoth(view: View, f: Work, options: Options): Promise<unknown> {
  const { limiter, cost, key, signal, drain } = options;
  const outer = viewOf(limiter);
  if (!limiter || outer?.holder || outer?.gate === view.gate) return runAs(view, f, options);
  const own = { cost, key, signal: signal ?? undefined, drain };
  if (!outer) return limiter.run((context) => runAs(view, f, { ...context, limiter: undefined, cost, key }), own);
  const inner: Work = (context) => runAs(view, f, { ...context, cost, key }, "inner");
  const held = view.holder ? view.limiterOf(view) : options["~held"];
  return runAs({ ...outer, context: view.context }, inner, { ...own, "~held": held }, "outer");
}

/** @internal Runs one function under a limiter. */
export function run(view: View, f: Work, options: Options | undefined): Promise<unknown> {
  try {
    checkCallback(f, "pass the function itself, without calling it");
    if (options === undefined) return runAs(view, f, NO_OPTIONS);
    checkOptions(options);
    return runUnderBoth(view, f, options);
  } catch (error) {
    return Promise.reject(error);
  }
}
