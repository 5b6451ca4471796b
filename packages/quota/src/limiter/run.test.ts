import { getEventListeners } from "node:events";
import { setImmediate as tick } from "node:timers/promises";
import { forEachAsync, stream } from "@wend/async";
import { limiter } from "@wend/quota";
import { expect, test, vi } from "vitest";
import { gated, never } from "../../../tooling/src/gates.fixture.js";

test("an abort rejects at once and aborts the work's signal, and the slot is held until the work has ended", async () => {
  const api = limiter(1);
  const { calls, f } = gated();
  const controller = new AbortController();
  const pending = api.run((context) => f(1, 0, context), controller);
  controller.abort("enough");
  await expect(pending).rejects.toBe("enough");
  expect([calls[0].signal.reason, api.running]).toEqual(["enough", 1]);
  calls[0].reject("late");
  await api.idle();
});

test.each(["resolve", "reject"])("with drain, an abort is reported when the work has ended by %s", async (end) => {
  const { calls, f } = gated();
  const [controller, heard] = [new AbortController(), vi.fn()];
  const pending = limiter(1)
    .run((context) => f(1, 0, context), { signal: controller.signal, drain: true })
    .catch(heard);
  controller.abort("enough");
  await tick();
  expect(heard).not.toHaveBeenCalled();
  calls[0][end]("other");
  await pending;
  expect(heard).toHaveBeenCalledWith("enough");
});

test("under an aborted signal nothing is called, and a waiter leaves at once", async () => {
  const [api, unwanted, controller] = [limiter(1), vi.fn(), new AbortController()];
  await expect(api.run(unwanted, { signal: AbortSignal.abort("early") })).rejects.toBe("early");
  api.run(never);
  const waiter = api.run(unwanted, { signal: controller.signal, drain: true });
  controller.abort("enough");
  expect(api.waiting).toBe(0);
  await expect(waiter).rejects.toBe("enough");
  expect(unwanted).not.toHaveBeenCalled();
});

test("a failure aborts the work's own signal, a value does not, and neither leaves a listener", async () => {
  const [api, { signal }, seen] = [limiter(1), new AbortController(), []];
  expect(await api.run((context) => seen.push(context.signal), { signal })).toBe(1);
  await expect(api.run((context) => Promise.reject(seen.push(context.signal)), { signal })).rejects.toBe(2);
  expect([seen.map(({ reason }) => reason), getEventListeners(signal, "abort")]).toEqual([[undefined, 2], []]);
});

test("a user's own Limiter can be the second one, and gets the cost, the key and the signal", async () => {
  const [own, { signal }] = [{ run: vi.fn(async (f) => f({ signal, limiter: own })) }, new AbortController()];
  const api = limiter(1, { perKey: { concurrency: 1 } });
  expect(await api.run(() => api.running, { limiter: own, cost: 2, key: "a", signal })).toBe(1);
  expect(own.run.mock.calls[0][1]).toEqual({ cost: 2, key: "a", signal });
  expect(await api.run(() => api.running, { limiter: api, key: "a" })).toBe(1);
});

test("a signal that is first read after its callback has ended is not kept", async () => {
  const api = limiter(1);
  const signals = [];
  const read = async (context) => {
    for await (const _ of stream([1], String, context));
    signals.push(new WeakRef(context.signal));
  };
  await read(await api.run((context) => context));
  let first;
  const kept = await new Promise((resolve) =>
    forEachAsync(
      [1, 2],
      async (n, _key, context) => {
        if (n === 1) first = context;
        if (n === 1) return;
        await read(first);
        first = undefined;
        await tick();
        globalThis.gc();
        resolve(signals.map((one) => one.deref()));
      },
      { concurrency: 1 },
    ),
  );
  expect(kept).toEqual([undefined, undefined]);
});

test("two copies of Wend see each other's callbacks on the call stack", async () => {
  vi.resetModules();
  const other = await import("@wend/quota");
  const [a, b] = [limiter(1), other.limiter(1)];
  expect([other.limiter === limiter, await a.run(() => b.run(() => a.run(() => "inner")))]).toEqual([false, "inner"]);
});

test("with drain, an abort reaches the work's own signal at once", async () => {
  const controller = new AbortController();
  const work = ({ signal }) => new Promise((resolve) => signal.addEventListener("abort", resolve));
  const pending = limiter(1).run(work, { signal: controller.signal, drain: true });
  controller.abort("enough");
  await expect(pending).rejects.toBe("enough");
});

test("a limiter that is named as its own second one is charged once", async () => {
  const api = limiter(1, { rate: { calls: 1, per: 1e6 } });
  expect(await api.run(() => api.running, { limiter: api })).toBe(1);
});

test("two limiters at once borrow from a callback that is known only by its context", async () => {
  const [a, b] = [limiter(1), limiter(1)];
  const later = async (context) => b.run(() => a.running, { ...(await context), limiter: a });
  expect(await a.run(later)).toBe(1);
});
