import { Readable } from "node:stream";
import { arrays } from "@wend/array";
import { concurrently, stream } from "@wend/async";
import { traverse } from "@wend/core";
import { maps } from "@wend/map";
import async from "async";
import Bluebird from "bluebird";
import { Effect } from "effect";
import pMap, { pMapIterable } from "p-map";
import { contender, type Job, namedNumbers, numbers } from "../job.js";
import { type Load, loads } from "./callbacks.js";
import { poolFloor } from "./floors.js";

/** The usual few lines: it cannot be cancelled, and goes on after a failure. */
async function poolByHand(list: readonly number[], load: Load, limit: number): Promise<number[]> {
  if (limit === Infinity) return Promise.all(list.map((n) => load(n)));
  const values: number[] = new Array(list.length);
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < list.length) {
      const index = next++;
      values[index] = await load(list[index] as number);
    }
  };
  await Promise.all(Array.from({ length: limit }, work));
  return values;
}

type Pool = (list: number[], load: Load, limit: number) => PromiseLike<number[]>;

const pools: Record<string, Pool> = {
  hand: poolByHand,
  "p-map": (list, load, concurrency) => pMap(list, load, { concurrency }),
  Effect: (list, load, limit) =>
    Effect.runPromise(
      Effect.forEach(list, (n) => Effect.promise(() => load(n)), {
        concurrency: limit === Infinity ? "unbounded" : limit,
      }),
    ),
  async: (list, load, limit) =>
    limit === Infinity ? async.map<number, number>(list, load) : async.mapLimit<number, number>(list, limit, load),
  Bluebird: (list, load, concurrency) =>
    concurrency === Infinity ? Bluebird.map(list, load) : Bluebird.map(list, load, { concurrency }),
};

async function overMap(
  pool: Pool,
  source: Map<string, number>,
  load: Load,
  limit: number,
): Promise<Map<string, unknown>> {
  const values = await pool([...source.values()], load, limit);
  const result = new Map<string, unknown>();
  let i = 0;
  for (const key of source.keys()) result.set(key, values[i++]);
  return result;
}

function poolJobs(concurrency: number, label: string): Job[] {
  const others = (make: (pool: Pool) => Job["contenders"][string]): Job["contenders"] =>
    Object.fromEntries(Object.entries(pools).map(([name, pool]) => [name, make(pool)]));
  return [
    {
      name: `Array, async, ${label}`,
      sizes: [10_000],
      limit: concurrency === Infinity ? 1.3 : 1.4,
      contenders: {
        ...others((pool) => contender(numbers, (list, v) => pool(list, loads[v], concurrency))),
        ...(concurrency < Infinity && {
          floor: contender(numbers, (list, v) => poolFloor(list, loads[v], concurrency)),
        }),
        Wend: contender(numbers, (list, v) => traverse(arrays, concurrently({ concurrency }), list, loads[v])),
      },
    },
    {
      name: `Map, async, ${label}`,
      sizes: [10_000],
      limit: 1.3,
      contenders: {
        ...others((pool) =>
          contender(namedNumbers, (source, v) => overMap(pool, source, loads[v], concurrency), Array.from),
        ),
        Wend: contender(
          namedNumbers,
          (source, v) => traverse(maps, concurrently({ concurrency }), source, loads[v]),
          Array.from,
        ),
      },
    },
  ];
}

async function total(values: AsyncIterable<number>): Promise<number> {
  let checksum = 0;
  for await (const value of values) checksum = (checksum * 31 + value) % 1_000_003;
  return checksum;
}

export const promiseJobs: readonly Job[] = [
  ...poolJobs(8, "limit 8"),
  ...poolJobs(Infinity, "no limit"),
  {
    name: "Stream, limit 8",
    limitOver: ["p-map", 0.6],
    sizes: [10_000],
    contenders: {
      Wend: contender(numbers, (list, v) => total(stream(list.values(), loads[v], { concurrency: 8 }))),
      "p-map": contender(numbers, (list, v) => total(pMapIterable(list.values(), loads[v], { concurrency: 8 }))),
      "Readable.map": contender(numbers, (list, v) =>
        total(Readable.from(list.values()).map(loads[v], { concurrency: 8 })),
      ),
    },
  },
];
