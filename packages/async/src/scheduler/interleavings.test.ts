import { arrays } from "@wend/array";
import {
  attempt,
  concurrentlyUntil,
  concurrentTasks,
  mapAsync,
  runTask,
  stream,
  task,
  traverseBatched,
} from "@wend/async";
import { traverse } from "@wend/core";
import { err, ok } from "@wend/kernel";
import { firstError, resultOrThrow } from "@wend/result";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../tooling/src/seeded.fixture.js";

async function collect(values) {
  const list = [];
  for await (const value of values) list.push(value);
  return list;
}

async function* slowly(list, scheduler) {
  for (const item of list) yield await scheduler.schedule(Promise.resolve(item));
}

const entryPoints = {
  mapAsync: (list, f, options) => mapAsync(list, f, options),
  "mapAsync on an async source": (list, f, options, scheduler) => mapAsync(slowly(list, scheduler), f, options),
  stream: (list, f, options, scheduler) => collect(stream(slowly(list, scheduler), f, options)),
  concurrentlyUntil: (list, f, options) =>
    traverse(arrays, concurrentlyUntil(firstError, options), list, attempt(f)).then(resultOrThrow),
  traverseBatched: (list, f, options) =>
    traverseBatched(arrays, list, async ([n], context) => [await f(n, n, context)], { ...options, size: 1 }),
  concurrentTasks: (list, f, options) =>
    runTask(traverse(arrays, concurrentTasks(options), list, (n) => task((context) => f(n, n, context)))),
};

const scenario = fc.record({
  failing: fc.array(fc.nat(5).map((n) => n === 5)),
  concurrency: fc.constantFrom(1, 2, 3, Infinity),
  drain: fc.boolean(),
  aborts: fc.nat(3).map((n) => n === 3),
});

test.each(Object.entries(entryPoints))("%s keeps its promises under every interleaving", async (_, run) => {
  const property = fc.asyncProperty(
    fc.scheduler(),
    scenario,
    async (scheduler, { failing, concurrency, drain, aborts }) => {
      const controller = new AbortController();
      const started = [];
      const running = new Set();
      const failures = [];
      let most = 0;
      let startedAtFailure;
      const noteFailure = (reason) => {
        failures.push(reason);
        startedAtFailure ??= started.length;
        return reason;
      };
      const f = async (n, _key, { signal }) => {
        started.push(n);
        most = Math.max(most, running.add(signal).size);
        await scheduler.schedule(Promise.resolve());
        running.delete(signal);
        if (failing[n]) throw noteFailure(`failed ${n}`);
        return -n;
      };
      if (aborts) scheduler.schedule(Promise.resolve()).then(() => controller.abort(noteFailure("aborted")));

      const list = [...failing.keys()];
      let outcome;
      let leftRunning;
      const settle = (result) => {
        outcome = { result, failure: failures[0] };
        leftRunning = [...running];
      };
      run(list, f, { concurrency, drain, signal: controller.signal }, scheduler).then(
        (value) => settle(ok(value)),
        (error) => settle(err(error)),
      );
      // One event at a time, each with a whole turn of the event loop to take effect.
      while (!outcome || scheduler.count()) {
        await new Promise(setImmediate);
        if (scheduler.count()) await scheduler.waitNext(1);
      }

      expect(started).toEqual(list.slice(0, startedAtFailure));
      expect(most).toBeLessThanOrEqual(concurrency);
      expect(outcome.result).toEqual(outcome.failure ? err(outcome.failure) : ok(list.map((n) => -n)));
      expect(leftRunning.filter((signal) => drain || !signal.aborted)).toEqual([]);
    },
  );
  await fc.assert(property, seeded(300));
});
