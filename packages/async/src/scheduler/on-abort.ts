type Listener = (reason: unknown) => void;

const listeners: WeakMap<AbortSignal, Set<Listener>> = /* @__PURE__ */ new WeakMap();

function notify(this: AbortSignal): void {
  for (const listener of listeners.get(this) as Set<Listener>) listener(this.reason);
}

/**
 * @internal Calls `listener` when the signal aborts, and gives a function that stops listening. All the work on one
 * signal shares one event listener, because Node warns from the eleventh.
 */
export function onAbort(signal: AbortSignal, listener: Listener): () => void {
  const all = listeners.get(signal) ?? new Set();
  listeners.set(signal, all.add(listener));
  signal.addEventListener("abort", notify);
  return () => {
    all.delete(listener);
    if (!all.size) signal.removeEventListener("abort", notify);
  };
}
