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

const { setImmediate: realImmediate } = globalThis;

/** Runs the timers out, and gives a promise's outcome. One that hangs fails the test at once, and not at its time limit. */
export async function settled(pending) {
  let isOver = false;
  const markOver = () => {
    isOver = true;
  };
  pending.then(markOver, markOver);
  // Some work takes real turns of the event loop too.
  for (let turns = 0; turns < 200; turns++) {
    await vi.runAllTimersAsync();
    if (isOver) return pending;
    await new Promise((resolve) => realImmediate(resolve));
  }
  throw new Error("The work hangs");
}
