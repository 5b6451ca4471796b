type Listener = (reason: unknown) => void;

const listeners: WeakMap<AbortSignal, Set<Listener>> = /* @__PURE__ */ new WeakMap();

/** The signals whose listeners have yet to be told. */
const aborted: AbortSignal[] = [];

/** A listener may abort the signals of nested work, to any depth. Those wait their turn here, and not on the stack. */
function notify(this: AbortSignal): void {
  if (aborted.push(this) > 1) return;
  try {
    for (const signal of aborted)
      for (const listener of listeners.get(signal) as Set<Listener>) listener(signal.reason);
  } finally {
    aborted.length = 0;
  }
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
