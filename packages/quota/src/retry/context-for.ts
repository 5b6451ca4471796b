import type { View } from "../gate/view.js";
import type { AsyncContext, Limiter } from "../options/options.js";

/** Replaces a context's limiter. A spread would force its lazy signal to be made, which takes microseconds. */
class WithLimiter implements ProxyHandler<AsyncContext> {
  readonly #limiter: Limiter;

  constructor(limiter: Limiter) {
    this.#limiter = limiter;
  }

  get(context: AsyncContext, key: keyof AsyncContext | "~held"): unknown {
    return key === "limiter" || key === "~held" ? this.#limiter : context[key];
  }
}

/** @internal A context like this one, but with `view` behind its limiter. */
export function contextFor(view: View, context: AsyncContext): AsyncContext {
  // A Proxy must return a frozen object's real values, so such a context is copied first.
  const shown = Object.isExtensible(context) ? context : { ...context };
  view.context = new Proxy(shown, new WithLimiter(view.limiterOf(view)));
  return view.context;
}

/** @internal Copies a view, and moves `isPaid` to the copy, so that one charge cannot cover two tries. */
export function takePaidTry(view: View): View {
  const own = { ...view };
  view.isPaid = false;
  return own;
}
