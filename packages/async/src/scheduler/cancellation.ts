import type { AsyncContext } from "./options.js";

/** What a context stands for: its callback's controller, made only if the callback asks for its signal. */
export interface Call {
  signal: AbortController | undefined;
}

/** @internal The signals of one traversal's running callbacks. */
export interface Cancellation {
  contextFor(call: Call): AsyncContext;
  /** Says that a callback has ended, so its signal will not abort. */
  end(call: Call): void;
  abort(reason: unknown): void;
}

/** @internal */
export function cancellation(): Cancellation {
  const controllers = new Set<AbortController>();
  let aborted: [reason: unknown] | undefined;
  // A controller costs microseconds and most callbacks never look, so it is made on first use. A Proxy does that
  // faster than an own getter would, and unlike an inherited getter it survives `{ ...context }`.
  const lazySignal: ProxyHandler<Call> = {
    get(call: Call, key: keyof Call): unknown {
      if (key !== "signal") return call[key];
      call.signal ??= new AbortController();
      if (aborted) call.signal.abort(...aborted);
      else controllers.add(call.signal);
      return call.signal.signal;
    },
  };
  return {
    contextFor: (call) => new Proxy(call, lazySignal) as unknown as AsyncContext,
    end(call: Call): void {
      if (call.signal) controllers.delete(call.signal);
    },
    abort(reason: unknown): void {
      aborted = [reason];
      for (const controller of controllers) controller.abort(reason);
    },
  };
}
