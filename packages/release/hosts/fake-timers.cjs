// A Jest test file. Its configuration may have faked the timers already, before Wend is loaded.
const { expect, jest: timers, test, beforeEach } = require("@jest/globals");
const { forEachAsync, mapAsync, stream } = require("wend");

const legacyFakeTimers = globalThis.LEGACY;
const never = () => new Promise(() => {});

function* upTo(end) {
  for (let n = 0; n < end; n++) yield n;
}

/** Work that takes a fraction of a millisecond. It cannot ask a clock, since those are fake. */
async function work(n) {
  let sum = 0;
  for (let i = 0; i < 50_000; i++) sum += i % 3;
  return sum && n;
}

beforeEach(() => timers.useFakeTimers({ legacyFakeTimers }));

test("a long traversal ends, though no timer is run", async () => {
  expect(await mapAsync(upTo(5000), work, { concurrency: 2 })).toHaveLength(5000);
  expect(timers.getTimerCount()).toBe(0);
});

test("so does a long stream, whose callbacks move the fake clock", async () => {
  let count = 0;
  for await (const _ of stream(upTo(100), async () => timers.advanceTimersByTime(100), { concurrency: 1 })) count++;
  expect(count).toBe(100);
});

test("a failure is reported, though the source will not close", async () => {
  const source = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: never }) };
  await expect(mapAsync(source, () => Promise.reject("first"), { concurrency: 1 })).rejects.toBe("first");
  expect(timers.getTimerCount()).toBe(0);
});

test("a fake deadline ends an endless traversal that has paused", async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort("late"), 1000);
  const outcome = forEachAsync(upTo(Infinity), work, { signal: controller.signal }).catch(String);
  timers.advanceTimersByTime(1000);
  expect(await outcome).toBe("late");
});
