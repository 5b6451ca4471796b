import { setImmediate as tick } from "node:timers/promises";
import { limiter, mapAsync } from "@wend/async";
import { expect, test } from "vitest";
import { never } from "../../../tooling/src/gates.fixture.js";

test.each([1, 2, Infinity])("a chain of 20,000 follow-ups, or of nested calls, under a limit of %s", async (size) => {
  const api = limiter(size);
  let done = 0;
  const followUp = (context) => void (++done < 20_000 && context.limiter.run(followUp));
  api.run(followUp);
  await api.idle();
  const deep = (n) => (n ? api.run(() => deep(n - 1)) : "bottom");
  expect([done, await deep(20_000)]).toEqual([20_000, "bottom"]);
});

test("nested work may be deeper than the stack, and an abort still reaches the innermost", async () => {
  const api = limiter(1);
  const controller = new AbortController();
  const walk = async (depth, _key, context) => {
    if (depth) return mapAsync(await [depth - 1], walk, context);
    const { signal } = context;
    controller.abort("enough");
    signal.throwIfAborted();
    return never();
  };
  await expect(mapAsync([5000], walk, { limiter: api, signal: controller.signal, drain: true })).rejects.toBe("enough");
  await tick();
  expect([api.running, api.waiting]).toEqual([0, 0]);
});
