import type { View } from "../gate/view.js";
import type { AsyncContext, Limiter } from "../options/options.js";

/** Shows a context with another limiter. A spread would make the context's signal, which takes microseconds. */
class WithLimiter implements ProxyHandler<AsyncContext> {
  readonly #limiter: Limiter;

  constructor(limiter: Limiter) {
    this.#limiter = limiter;
  }

  get(context: AsyncContext, key: keyof AsyncContext | "~held"): unknown {
    return key === "limiter" || key === "~held" ? this.#limiter : context[key];
  }
}

/** @internal A context like this one, whose limiter shows `view`. */
export function contextFor(view: View, context: AsyncContext): AsyncContext {
  // A Proxy may not differ from a frozen object.
  const shown = Object.isExtensible(context) ? context : { ...context };
  view.context = new Proxy(shown, new WithLimiter(view.limiterOf(view)));
  return view.context;
}

/** @internal A view like this one, which takes over the try that it has paid for, if it has. */
export function takePaidTry(view: View): View {
  const own = { ...view };
  view.isPaid = false;
  return own;
}
