import { setImmediate as tick } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { arrays } from "@wend/array";
import {
  all,
  concurrently,
  filterAsync,
  forEachAsync,
  mapAsync,
  sequentially,
  stream,
  traverseBatched,
} from "@wend/async";
import { findM } from "@wend/container";
import { foldM, mapAccumM, traverse, traverseTap, traverseVoid } from "@wend/core";
import { ok } from "@wend/kernel";
import Bluebird from "bluebird";
import { ResultAsync } from "neverthrow";
import { describe, expect, test, vi } from "vitest";
import { pairsWhere } from "./effects.fixture.js";

const one = { concurrency: 1 };
const slowly = () =>
  tick()
    .then(tick)
    .then(() => false);
const entryPoints = Object.entries({
  mapAsync: (list) => mapAsync(list, slowly, one),
  forEachAsync: (list) => forEachAsync({ ...list }, slowly, one),
  filterAsync: (list) => filterAsync(new Set(list), slowly, one),
  "a bad option": (list) => mapAsync(list, slowly, { concurrency: 0 }).catch(String),
  traverseBatched: (list) => traverseBatched(arrays, list, async () => [await slowly()], { size: 1, ...one }),
  stream: (list) => forEachAsync(stream(list, slowly, { buffer: 0, ...one }), String),
  traverse: (list) => traverse(arrays, concurrently(one), list, slowly),
  traverseTap: (list) => traverseTap(arrays, sequentially, list, slowly),
  foldM: (list) => foldM(arrays, sequentially, list, 0, slowly),
  findM: (list) => findM(arrays, sequentially, list, slowly),
  mapAccumM: (list) => mapAccumM(arrays, sequentially, list, 0, async () => [0, await slowly()]),
});

// Vitest fails the run on an unhandled rejection.
describe.each(entryPoints)("%s", (_, run) => {
  test("observes promises that are running, whoever made them", async () => {
    const bluebird = Bluebird.reject(new Error("Bluebird"));
    const unhandled = vi.fn();
    Bluebird.onPossiblyUnhandledRejection(unhandled);
    const foreign = runInNewContext("Promise.reject('another realm')");
    await run([0, Promise.reject("native"), foreign, bluebird, new ResultAsync(Promise.reject("neverthrow"))]);
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect(unhandled).not.toHaveBeenCalled();
  });

  test("starts no lazy thenable", async () => {
    const then = vi.fn();
    class LazyPromise extends Promise {}
    Object.assign(LazyPromise.prototype, { then });
    await run([{ then }, { then, catch: then, [Symbol.toStringTag]: "Promise" }, new LazyPromise(() => {})]);
    expect(then).not.toHaveBeenCalled();
  });
});

test("all starts a lazy thenable only at its turn", async () => {
  const then = vi.fn((resolve) => resolve(2));
  const pending = all([tick(1), { then, catch: then, [Symbol.toStringTag]: "Promise" }], one);
  expect(then).not.toHaveBeenCalled();
  expect(await pending).toEqual([1, 2]);
});

describe("every async effect observes the promises among its elements", () => {
  test.each(pairsWhere((s, e) => e.async && ["arrays", "trees", "nest(maps, arrays)"].includes(s.name)))(
    "%s",
    async (_, s, e) => {
      const source = s.make([0, 1, 2].map((n) => Promise.reject(n)));
      expect(await e.run(traverseVoid(s.shape, e.effect, source, () => e.succeed(0)))).toEqual(ok(undefined));
      await tick();
    },
  );
});
