import { abortWith } from "./abort-reason.js";
import type { AsyncContext, CallOptions, Limiter } from "./options.js";

/** @internal One callback's third argument, before anything has looked at it. */
export interface Call {
  signal: object;
  limiter?: Limiter;
  "~held"?: Limiter;
  drain?: true;
}

/** @internal The signals of one traversal's running callbacks. */
export interface Cancellation {
  begin(limiter: Limiter | undefined): Call;
  contextOf(call: Call): AsyncContext;
  /** Says that a callback has given its value, so its signal will not abort. */
  end(call: Call): void;
  abort(reason: unknown): void;
}

/**
 * @internal A signal costs microseconds and most callbacks never look, so each is made on first use. A Proxy does that
 * faster than an own getter would, and is in every other way an ordinary object.
 */
export function cancellation({ drain, "~held": held }: CallOptions): Cancellation {
  const controllers = new Map<Call, AbortController>();
  let aborted: [reason: unknown] | undefined;
  const newController = (): AbortController => {
    const controller = new AbortController();
    if (aborted) abortWith(controller, ...aborted);
    return controller;
  };
  // Node's console looks past a Proxy, so what stands in for the signal prints as one.
  const unmade = { [Symbol.for("nodejs.util.inspect.custom")]: () => newController().signal };
  const readyFor = (call: Call, key: PropertyKey): Call => {
    if (key === "signal" && call.signal === unmade) {
      const controller = newController();
      controllers.set(call, controller);
      call.signal = controller.signal;
    }
    return call;
  };
  const traps: ProxyHandler<Call> = {
    get: (call, key) => readyFor(call, key)[key as keyof Call],
    getOwnPropertyDescriptor: (call, key) => Object.getOwnPropertyDescriptor(readyFor(call, key), key),
  };
  return {
    begin(limiter: Limiter | undefined): Call {
      const call: Call = limiter ? { signal: unmade, limiter, "~held": limiter } : { signal: unmade };
      if (held && !limiter) call["~held"] = held;
      if (drain) call.drain = true;
      return call;
    },
    contextOf: (call) => new Proxy(call, traps) as AsyncContext,
    end(call: Call): void {
      if (call.signal !== unmade) controllers.delete(call);
    },
    abort(reason: unknown): void {
      if (aborted) return;
      aborted = [reason];
      for (const controller of controllers.values()) abortWith(controller, reason);
    },
  };
}
