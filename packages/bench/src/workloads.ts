// What the growth table measures. Each call gets a process of its own, so that its peak memory is its own.

import { arrays, combinations, zipped } from "@wend/array";
import {
  concurrently,
  concurrentlyUntil,
  concurrentTasks,
  runTask,
  sequentially,
  sequentialTasks,
  stream,
  task,
} from "@wend/async";
import { ask, makeState, runReader, runState, runWriter, tell, withReader, withState, withWriter } from "@wend/control";
import {
  type Applicative,
  backwards,
  constant,
  defineApplicative,
  force,
  identity,
  layer,
  lazily,
  together,
  traverse,
  withInput,
} from "@wend/core";
import { arrayMonoid, err, ok, some } from "@wend/kernel";
import { allPresent } from "@wend/option";
import { withLog } from "@wend/pair";
import { allErrors, firstError } from "@wend/result";
import { numbers } from "./job.js";

const later: Applicative = defineApplicative({
  of: (value) => () => value,
  map2: (a: () => unknown, b: () => unknown, f) => () => f(a(), b()),
});

/** Each effect, traversing an array and running the outcome. */
export const workloads: Readonly<Record<string, (list: number[]) => unknown>> = {
  identity: (list) => traverse(arrays, identity, list, (n) => n),
  constant: (list) => traverse(arrays, constant(arrayMonoid<number>()), list, (n) => [n]),
  firstError: (list) => traverse(arrays, firstError, list, ok),
  "allErrors, all failing": (list) => traverse(arrays, allErrors, list, err),
  allPresent: (list) => traverse(arrays, allPresent, list, some),
  combinations: (list) => traverse(arrays, combinations, list, (n) => [n]),
  zipped: (list) => traverse(arrays, zipped, list, (n) => [n, n]),
  withLog: (list) => traverse(arrays, withLog(arrayMonoid<number>()), list, (n): [number[], number] => [[n], n]),
  withInput: (list) => traverse(arrays, withInput, list, (n) => (input: number) => n + input)(1),
  lazily: (list) => force(traverse(arrays, lazily, list, (n) => lazily.of(n))),
  withState: (list) =>
    runState(
      traverse(arrays, withState, list, (n) => makeState((total: number) => [total + 1, n])),
      0,
    ),
  withReader: (list) =>
    runReader(
      traverse(arrays, withReader, list, (n) => ask((input: number) => n + input)),
      1,
    ),
  withWriter: (list) =>
    runWriter(
      arrayMonoid<number>(),
      traverse(arrays, withWriter, list, (n) => tell([n])),
    ),
  defineApplicative: (list) => (traverse(arrays, later, list, (n) => () => n) as () => unknown)(),
  backwards: (list) => traverse(arrays, backwards(firstError), list, ok),
  together: (list) => traverse(arrays, together(identity, allPresent), list, (n) => [n, some(n)] as const),
  sequentially: (list) => traverse(arrays, sequentially, list, async (n) => n),
  "concurrently, no limit": (list) => traverse(arrays, concurrently(), list, async (n) => n),
  "concurrentlyUntil, limit 8": (list) =>
    traverse(arrays, concurrentlyUntil(firstError, { concurrency: 8 }), list, async (n) => ok(n)),
  "layer, limit 8": (list) =>
    traverse(arrays, layer(concurrently({ concurrency: 8 }), allErrors), list, async (n) => ok(n)),
  sequentialTasks: (list) => runTask(traverse(arrays, sequentialTasks, list, (n) => task(async () => n))),
  "concurrentTasks, limit 8": (list) =>
    runTask(traverse(arrays, concurrentTasks({ concurrency: 8 }), list, (n) => task(async () => n))),
};

/** What a process reports. */
export interface Usage {
  readonly nanoseconds: number;
  readonly megabytes: number;
}

/** The best time for one element, and how far the first run raised the process's peak memory. */
export async function measureEffect(name: string, size: number): Promise<Usage> {
  const list = numbers(size);
  const before = process.resourceUsage().maxRSS;
  let megabytes: number | undefined;
  let best = Infinity;
  for (let run = 0; run < 4; run++) {
    const start = performance.now();
    await workloads[name]?.(list);
    best = Math.min(best, performance.now() - start);
    megabytes ??= (process.resourceUsage().maxRSS - before) / 1024;
  }
  return { nanoseconds: (best * 1e6) / size, megabytes: megabytes ?? 0 };
}

/** The time for one element of a stream, and the process's whole peak memory. */
export async function measureStream(size: number): Promise<Usage> {
  function* source(): Generator<number> {
    for (let n = 0; n < size; n++) yield n;
  }
  const start = performance.now();
  let count = 0;
  for await (const _ of stream(source(), async (n) => ({ n }), { concurrency: 8 })) count++;
  return { nanoseconds: ((performance.now() - start) * 1e6) / count, megabytes: process.resourceUsage().maxRSS / 1024 };
}
