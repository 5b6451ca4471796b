import { BEAT_INTERVAL, type Send } from "../messages.js";

/** Replaces the worker's timers with ones that keep a list, and gives that list of those which have yet to fire. */
function trackTimers(): ReadonlySet<unknown> {
  const pending = new Set<unknown>();
  const { setTimeout, setInterval, clearTimeout } = self;
  const timeoutSignal = AbortSignal.timeout.bind(AbortSignal);
  const track = (id: unknown): unknown => {
    pending.add(id);
    return id;
  };
  // Timeouts and intervals share their ids, so either function clears both.
  const clear = (id?: number): void => {
    pending.delete(id);
    clearTimeout(id);
  };
  const once = (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): unknown => {
    const id: unknown = setTimeout(() => {
      pending.delete(id);
      callback(...values);
    }, delay);
    return track(id);
  };
  Object.assign(self, {
    setTimeout: once,
    setInterval: (...parameters: Parameters<typeof setInterval>) => track(setInterval(...parameters)),
    clearTimeout: clear,
    clearInterval: clear,
  });
  AbortSignal.timeout = (delay): AbortSignal => {
    once(() => {}, delay);
    return timeoutSignal(delay);
  };
  return pending;
}

/** Tells the page again and again that the worker still responds, and whether the program has a timer to wait for. */
export function startHeartbeat(send: Send): void {
  // This timer is set before the tracking starts, so that it is not taken for the program's.
  setInterval(() => send({ type: "beat", hasTimers: timers.size > 0 }), BEAT_INTERVAL);
  const timers = trackTimers();
}
