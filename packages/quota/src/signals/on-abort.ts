import { reasonOf } from "./abort-reason.js";

type Listener = (reason: unknown) => void;

/** A signal's listeners, and the one event listener that tells them. */
interface Audience {
  readonly listeners: Set<Listener>;
  readonly notify: () => void;
}

const audiences: WeakMap<AbortSignal, Audience> = /* @__PURE__ */ new WeakMap();

/** The signals whose listeners have yet to be told. */
const aborted: AbortSignal[] = [];

/** A listener may abort the signals of nested work, to any depth. Those wait their turn here, and not on the stack. */
function tell(first: AbortSignal): void {
  if (aborted.push(first) > 1) return;
  try {
    for (const signal of aborted) for (const listener of audienceOf(signal).listeners) listener(reasonOf(signal));
  } finally {
    aborted.length = 0;
  }
}

function audienceOf(signal: AbortSignal): Audience {
  // The signal is bound, because in workerd a listener's `this` may be the global object.
  const audience = audiences.get(signal) ?? { listeners: new Set(), notify: () => tell(signal) };
  audiences.set(signal, audience);
  return audience;
}

/**
 * @internal Calls `listener` when the signal aborts, and gives a function that stops listening. All the work on one
 * signal shares one event listener, because Node warns from the eleventh.
 */
export function onAbort(signal: AbortSignal, listener: Listener): () => void {
  const { listeners, notify } = audienceOf(signal);
  listeners.add(listener);
  signal.addEventListener("abort", notify);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener("abort", notify);
  };
}
