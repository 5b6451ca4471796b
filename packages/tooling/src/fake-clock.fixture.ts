import { afterEach, beforeEach, expect, vi } from "vitest";

/** Gives each test of a file a fake clock and an empty log of starts, and fails one that leaves a timer. */
export function useFakeClock() {
  const starts = [];
  let zero;
  beforeEach(() => {
    vi.useFakeTimers({ now: 0 });
    starts.length = 0;
    zero = performance.now();
  });
  afterEach(() => {
    const left = vi.getTimerCount();
    vi.useRealTimers();
    expect(left).toBe(0);
  });
  return {
    starts,
    note: (name) => void starts.push(`${name}@${performance.now() - zero}`),
    log: () => starts.join(" "),
  };
}

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs the timers out, and gives a promise's outcome. */
export async function settled(pending) {
  pending.catch(() => {});
  await vi.runAllTimersAsync();
  return pending;
}
