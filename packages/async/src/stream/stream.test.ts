import { PassThrough } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { stream, streamFilterMap } from "@wend/async";
import { none, some } from "@wend/kernel";
import { describe, expect, test, vi } from "vitest";
import { counted, gated, never } from "../../../tooling/src/gates.fixture.js";

const END = { done: true, value: undefined };
const item = (value) => ({ done: false, value });

describe.each(["sync", "async"])("over an endless %s source", (kind) => {
  test.each([
    [{ concurrency: 2 }, 4],
    [{ concurrency: 2, buffer: 0 }, 2],
    [{ concurrency: 1, buffer: 5, ordered: false }, 6],
    [{ buffer: 3 }, 3],
    [{}, 1024],
  ])("%j runs %i items ahead of the reader", async (options, ahead) => {
    const { counts, source } = counted(kind);
    const values = stream(source, async (n) => n, options);
    await tick();
    expect(counts.pulled).toBe(0);
    for (let taken = 1; taken < 4; taken++) {
      expect(await values.next()).toEqual(item(taken - 1));
      await vi.waitFor(() => expect(counts.pulled).toBe(taken + ahead), { interval: 1 });
    }
    await values.return();
  });

  test("break closes the source and aborts what runs", async () => {
    const { counts, source } = counted(kind);
    const signals = [];
    const f = (n, _, { signal }) => (n ? signals.push(signal) && never() : tick());
    for await (const _ of stream(source, f, { concurrency: 3 })) break;
    expect(counts.closed).toBe(1);
    expect(signals.length).toBeGreaterThan(1);
    expect(signals.every((signal) => signal.aborted)).toBe(true);
  });
});

test("a slow item holds back later ones only when ordered", async () => {
  for (const [ordered, expected] of [
    [true, ["a", undefined]],
    [false, [undefined, "a"]],
  ]) {
    const { calls, f } = gated();
    const values = stream([0, 1], f, { ordered });
    const reads = Promise.all([values.next(), values.next(), values.next()]);
    calls[1].resolve(undefined);
    await tick();
    calls[0].resolve("a");
    expect(await reads).toEqual([...expected.map(item), END]);
  }
});

test("a finished result is yielded while the source stalls, and return ends a pending read", async () => {
  const source = new PassThrough({ objectMode: true });
  source.write(1);
  const values = stream(source, async (n) => n * 2, { concurrency: 4 });
  expect(await values.next()).toEqual(item(2));
  const pending = values.next();
  expect([await values.return(), await pending, source.destroyed]).toEqual([END, END, true]);
});

test("a stream that was never read still closes its source", async () => {
  const cancel = vi.fn();
  await stream(new ReadableStream({ cancel }), String).return();
  expect(cancel).toHaveBeenCalledOnce();
});

test("a failure comes after the values that were due, once", async () => {
  const values = stream([1, 2, 3, 4], async (n) => (n === 3 ? Promise.reject("third") : n), {
    concurrency: 1,
    buffer: 9,
  });
  expect(await values.next()).toEqual(item(1));
  await tick();
  expect(await values.next()).toEqual(item(2));
  await expect(values.next()).rejects.toBe("third");
  expect(await values.next()).toEqual(END);
});

test.each([2, Infinity])("an abort drops the waiting values of a source of length %s", async (length) => {
  const controller = new AbortController();
  const values = stream(counted("sync", length).source, String, { signal: controller.signal, concurrency: 2 });
  await values.next();
  await tick();
  controller.abort("enough");
  await expect(values.next()).rejects.toBe("enough");
});

test("with drain, break waits for the running callbacks", async () => {
  const { calls, f } = gated();
  const values = stream([1], f, { drain: true });
  values.next();
  const closed = vi.fn();
  const closing = values.return().then(closed);
  await tick();
  expect(closed).not.toHaveBeenCalled();
  calls[0].resolve();
  await closing;
});

test("a mistake rejects the first read", async () => {
  await expect(stream({}, String).next()).rejects.toThrow(
    "Expected an iterable, an async iterable or a stream, got Object",
  );
  for (const options of [{ buffer: -1 }, { buffer: 0.5 }, { ordered: 1 }, { concurrency: 0 }]) {
    await expect(stream([], String, options).next()).rejects.toThrow(`at ${Object.keys(options)[0]}`);
  }
});

test.each(["sync", "async"])(
  "a %s source is read while the callback is busy, as far as the buffer goes",
  async (kind) => {
    const { counts, source } = counted(kind);
    const { calls, f } = gated();
    const values = stream(source, f, { concurrency: 1, buffer: 4 });
    values.next();
    await vi.waitFor(() => expect([counts.pulled, calls.length]).toEqual([5, 1]), { interval: 1 });
    await values.return();
  },
);

test("a source that fails while it is read ahead still yields what came before", async () => {
  async function* source() {
    yield* [1, 2];
    throw "broken";
  }
  const values = stream(source(), (n) => tick(n), { concurrency: 1, buffer: 4 });
  expect([await values.next(), await values.next()]).toEqual([item(1), item(2)]);
  await expect(values.next()).rejects.toBe("broken");
});

test("an endless buffer does not swallow an endless source", async () => {
  const { counts, source } = counted("sync");
  const values = stream(source, never, { concurrency: 1, buffer: Infinity });
  values.next();
  await vi.waitFor(() => expect(counts.pulled).toBe(1025), { interval: 1 });
  await values.return();
});

test("it answers throw, return and disposal as an async generator does, and closes its source", async () => {
  async function* delegating(inner) {
    yield* inner;
  }
  for (const [end, expected] of [
    [(values) => values.throw("mine").catch((error) => error), "mine"],
    [(values) => values.return(Promise.resolve(7)), { done: true, value: 7 }],
  ]) {
    for (const wrap of [delegating, (values) => values]) {
      const { counts, source } = counted("sync");
      const values = wrap(stream(source, String, { concurrency: 1 }));
      await values.next();
      expect([await end(values), counts.closed, await values.next()]).toEqual([expected, 1, END]);
    }
  }
  const { counts, source } = counted("sync");
  const values = stream(source, String);
  await values.next();
  await values[Symbol.asyncDispose]();
  expect(counts.closed).toBe(1);
});

test("streamFilterMap drops items, in order, and goes on past more of them than its buffer holds", async () => {
  const rare = async (n) => (n % 50 ? none : some(n || undefined));
  const values = streamFilterMap(counted("async").source, rare, { concurrency: 2 });
  expect(await Promise.all([values.next(), values.next(), values.next()])).toEqual([undefined, 50, 100].map(item));
  await values.return();
  await expect(streamFilterMap([1], async (n) => n).next()).rejects.toThrow(
    "Expected an Option at [0], got 1: return some",
  );
});
