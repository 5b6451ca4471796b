import { crawl, type Expansion, limiter, mapAsync } from "@wend/async";
import { toArray } from "@wend/core";
import { type Tree, trees } from "@wend/tree";
import pLimit from "p-limit";
import PQueue from "p-queue";
import { contender, type Job, numbers } from "../job.js";
import { loads } from "./callbacks.js";

const LIMIT = 8;

interface Node {
  value: number;
  children: Node[];
}

type Expand = (n: number) => Promise<Expansion<number, number>>;

function expanding(fanOut: number, size: number): Expand {
  return async (n) => ({
    value: n,
    children: numbers(fanOut)
      .map((i) => fanOut * n + i + 1)
      .filter((child) => child < size),
  });
}

/** A work queue with a limit. It cannot be cancelled, and checks nothing. */
function crawlByHand(expand: Expand): Promise<Node> {
  return new Promise((resolve, reject) => {
    const root: Node = { value: 0, children: [] };
    const queue: [seed: number, node: Node][] = [[0, root]];
    let next = 0;
    let running = 0;
    const advance = (): void => {
      if (!running && next === queue.length) resolve(root);
      for (; running < LIMIT && next < queue.length; running++) {
        const [seed, node] = queue[next++] as [number, Node];
        expand(seed).then(({ value, children }) => {
          node.value = value;
          for (const child of children) {
            const below: Node = { value: 0, children: [] };
            node.children.push(below);
            queue.push([child, below]);
          }
          running--;
          advance();
        }, reject);
      }
    };
    advance();
  });
}

function crawlJob(name: string, fanOut: number): Job {
  const prepare = (size: number): Expand => expanding(fanOut, size);
  const read = (tree: Tree<number>): number[] => toArray(trees, tree);
  return {
    name,
    sizes: [10_000, 300_000],
    limit: 2,
    contenders: {
      hand: contender(prepare, (expand) => crawlByHand(expand), read),
      Wend: contender(prepare, (expand) => crawl(0, expand, { concurrency: LIMIT }), read),
    },
  };
}

export const limitJobs: readonly Job[] = [
  {
    name: "limiter ÷ plain concurrency",
    sizes: [10_000],
    limit: 2,
    contenders: {
      hand: contender(numbers, (list, v) => mapAsync(list, loads[v], { concurrency: LIMIT })),
      Wend: contender(numbers, (list, v) => mapAsync(list, loads[v], { limiter: limiter(LIMIT) })),
      "p-limit": contender(numbers, (list, v) => pLimit(LIMIT).map(list, loads[v])),
    },
  },
  {
    name: "limiter.run, all waiting",
    sizes: [10_000, 300_000],
    contenders: {
      Wend: contender(numbers, (list, v) => {
        const api = limiter(LIMIT);
        return Promise.all(list.map((n) => api.run(() => loads[v](n))));
      }),
      "p-limit": contender(numbers, (list, v) => {
        const limit = pLimit(LIMIT);
        return Promise.all(list.map((n) => limit(() => loads[v](n))));
      }),
      "p-queue": contender(numbers, (list, v) => {
        const queue = new PQueue({ concurrency: LIMIT });
        return Promise.all(list.map((n) => queue.add(() => loads[v](n))));
      }),
    },
  },
  crawlJob("crawl, four children each", 4),
  crawlJob("crawl, one long chain", 1),
];
