// React Native has no DOMException, and its signals have no `reason`. Aborts go through here so that both still hold.

/** @internal The error that the platform gives for an abort or a deadline, or else an Error of the same name. */
export function platformError(name: "AbortError" | "TimeoutError", message: string): Error {
  return globalThis.DOMException ? new DOMException(message, name) : Object.assign(new Error(message), { name });
}

/** @internal Why an aborted signal aborted. */
export function reasonOf({ reason }: AbortSignal): unknown {
  return reason === undefined ? platformError("AbortError", "This operation was aborted") : reason;
}

/** @internal Aborts a controller of Wend's own, so that its signal has the reason on every platform. */
export function abortWith(controller: AbortController, reason: unknown): void {
  if (!("reason" in controller.signal)) Object.assign(controller.signal, { reason });
  controller.abort(reason);
}
