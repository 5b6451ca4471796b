import { HashQueue } from "@wend/hash-queue";
import { toUndefined } from "@wend/option";
import { LinkedQueue } from "@wend/queue";
import Denque from "denque";
import { LRUCache } from "lru-cache";
import { LRUMapWithDelete } from "mnemonist";
import YoctoQueue from "yocto-queue";
import { contender, type Job, scattered } from "../job.js";

const sizes: readonly number[] = [100_000, 1_000_000];

/** Each contender runs in its own process, so the calls in here have one target and are inlined. */
function queueJob(name: string, backlog: (steps: number) => number): Job {
  const using = <Q>(
    make: () => Q,
    put: (queue: Q, n: number) => unknown,
    take: (queue: Q) => number | undefined,
  ): Job["contenders"][string] =>
    contender(Number, (steps) => {
      const queue = make();
      const waiting = backlog(steps);
      let checksum = 0;
      for (let i = 0; i < steps + waiting; i++) {
        if (i < steps) put(queue, i);
        if (i >= waiting) checksum = (checksum * 31 + (take(queue) as number)) | 0;
      }
      return checksum;
    });
  return {
    name,
    sizes,
    contenders: {
      Wend: using(
        () => new LinkedQueue<number>(),
        (queue, n) => queue.enqueue(n),
        (queue) => queue.dequeueOrThrow(),
      ),
      "yocto-queue": using(
        () => new YoctoQueue<number>(),
        (queue, n) => queue.enqueue(n),
        (queue) => queue.dequeue(),
      ),
      denque: using(
        () => new Denque<number>(),
        (queue, n) => queue.push(n),
        (queue) => queue.shift(),
      ),
    },
  };
}

/** The cache holds a tenth as many entries as there are steps, and about half the lookups hit. */
function cacheUsing<C>(
  make: (capacity: number) => C,
  get: (cache: C, key: number) => number | undefined,
  put: (cache: C, key: number, capacity: number) => unknown,
): Job["contenders"][string] {
  return contender(
    (steps) => scattered(steps, Math.ceil(steps / 5)),
    (keys) => {
      const capacity = Math.ceil(keys.length / 10);
      const cache = make(capacity);
      let checksum = 0;
      for (const key of keys) {
        const value = get(cache, key);
        if (value === undefined) put(cache, key, capacity);
        else checksum = (checksum * 31 + value) | 0;
      }
      return checksum;
    },
  );
}

export const queueJobs: readonly Job[] = [
  queueJob("LinkedQueue, fill then empty", (steps) => steps),
  queueJob("LinkedQueue, 100 waiting", (steps) => Math.min(steps, 100)),
  {
    name: "HashQueue as an LRU cache",
    sizes,
    contenders: {
      Wend: cacheUsing(
        () => new HashQueue<number, number>(),
        (cache, key) => toUndefined(cache.lookupAndMoveToBack(key)),
        (cache, key, capacity) => {
          if (cache.size === capacity) cache.dequeueFront();
          cache.enqueueBack(key, key);
        },
      ),
      mnemonist: cacheUsing(
        (capacity) => new LRUMapWithDelete<number, number>(capacity),
        (cache, key) => cache.get(key),
        (cache, key) => cache.set(key, key),
      ),
      "lru-cache": cacheUsing(
        (max) => new LRUCache<number, number>({ max }),
        (cache, key) => cache.get(key),
        (cache, key) => cache.set(key, key),
      ),
    },
  },
];
