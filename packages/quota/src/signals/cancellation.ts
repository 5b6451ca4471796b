import type { AsyncContext, CallOptions, Limiter } from "../options/options.js";
import { abortWith } from "./abort-reason.js";

/** @internal One callback's third argument, before anything has looked at it. */
export interface Call {
  signal: object;
  limiter?: Limiter;
  "~held"?: Limiter;
  drain?: true;
}

/**
 * @internal The signals of one traversal's running callbacks. A signal costs microseconds and most callbacks never
 * look, so each is made on first use. A Proxy does that faster than an own getter would, and is in every other way an
 * ordinary object.
 */
export class Cancellation implements ProxyHandler<Call> {
  readonly #drain: boolean | undefined;
  readonly #held: Limiter | undefined;
  readonly #controllers = new Map<Call, AbortController>();
  /** Node's console looks past a Proxy, so what stands in for the signal prints as one. */
  readonly #unmade = { [Symbol.for("nodejs.util.inspect.custom")]: () => this.#newController().signal };
  /** What stands in for it once the callback has ended. Nothing will abort a signal that is made then, or keep it. */
  readonly #unneeded = { ...this.#unmade };
  #aborted: [reason: unknown] | undefined;

  constructor({ drain, limiter, "~held": held }: CallOptions) {
    this.#drain = drain;
    this.#held = limiter ? undefined : held;
  }

  begin(limiter: Limiter | undefined): Call {
    const signal = this.#unmade;
    const call: Call = limiter ? { signal, limiter, "~held": limiter } : { signal };
    if (this.#held) call["~held"] = this.#held;
    if (this.#drain) call.drain = true;
    return call;
  }

  contextOf(call: Call): AsyncContext {
    return new Proxy(call, this) as AsyncContext;
  }

  /** Says that a callback has given its value, so its signal will not abort. */
  end(call: Call): void {
    if (call.signal === this.#unmade) call.signal = this.#unneeded;
    else this.#controllers.delete(call);
  }

  abort(reason: unknown): void {
    if (this.#aborted) return;
    this.#aborted = [reason];
    for (const controller of this.#controllers.values()) abortWith(controller, reason);
  }

  get(call: Call, key: PropertyKey): unknown {
    if (key === "~live") return !this.#aborted && this.#lacksSignal(call);
    return this.#readyFor(call, key)[key as keyof Call];
  }

  getOwnPropertyDescriptor(call: Call, key: PropertyKey): PropertyDescriptor | undefined {
    return Object.getOwnPropertyDescriptor(this.#readyFor(call, key), key);
  }

  #lacksSignal({ signal }: Call): boolean {
    return signal === this.#unmade || signal === this.#unneeded;
  }

  #readyFor(call: Call, key: PropertyKey): Call {
    if (key === "signal" && this.#lacksSignal(call)) {
      const controller = this.#newController();
      if (call.signal === this.#unmade) this.#controllers.set(call, controller);
      call.signal = controller.signal;
    }
    return call;
  }

  #newController(): AbortController {
    const controller = new AbortController();
    if (this.#aborted) abortWith(controller, ...this.#aborted);
    return controller;
  }
}
