import { arrays } from "@wend/array";
import { find } from "@wend/container";
import { foldLeft, mapAccumLeft } from "@wend/core";
import { fromNullable } from "@wend/option";
import * as remeda from "remeda";
import { contender, type Job, numbers, type Variants } from "../job.js";

type Add = (total: number, n: number) => number;
type Test = (n: number) => boolean;
type Accumulate = (total: number, n: number) => [number, number];

const adds: Variants<Add> = [(total, n) => (total + n) | 0, (total, n) => total ^ n, (total, n) => Math.max(total, n)];

/** None of these passes, so a search goes to the end. */
const tests: Variants<Test> = [(n) => n < 0, (n) => n > 1e9, (n) => n === -1];

const accumulates: Variants<Accumulate> = [
  (total, n) => [(total + n) | 0, total],
  (total, n) => [total ^ n, n],
  (total, n) => [n, total],
];

function foldByHand(list: readonly number[], add: Add): number {
  let total = 0;
  for (let i = 0; i < list.length; i++) total = add(total, list[i] as number);
  return total;
}

function findByHand(list: readonly number[], test: Test): number | undefined {
  for (let i = 0; i < list.length; i++) if (test(list[i] as number)) return list[i];
  return undefined;
}

function accumulateByHand(list: readonly number[], step: Accumulate): [number, number[]] {
  const values: number[] = new Array(list.length);
  let total = 0;
  for (let i = 0; i < list.length; i++) {
    const next = step(total, list[i] as number);
    total = next[0];
    values[i] = next[1];
  }
  return [total, values];
}

function accumulateWith(
  mapList: (list: number[], f: (n: number) => number) => number[],
  list: number[],
  step: Accumulate,
): [number, number[]] {
  let total = 0;
  const values = mapList(list, (n) => {
    const next = step(total, n);
    total = next[0];
    return next[1];
  });
  return [total, values];
}

const sizes: readonly number[] = [10_000];

export const foldJobs: readonly Job[] = [
  {
    name: "Array, foldLeft",
    sizes,
    limit: 1.3,
    contenders: {
      hand: contender(numbers, (list, v) => foldByHand(list, adds[v])),
      Wend: contender(numbers, (list, v) => foldLeft(arrays, list, 0, adds[v])),
      native: contender(numbers, (list, v) => list.reduce(adds[v], 0)),
      remeda: contender(numbers, (list, v) => remeda.reduce(list, adds[v], 0)),
    },
  },
  {
    name: "Array, find",
    sizes,
    limit: 1.3,
    contenders: {
      hand: contender(numbers, (list, v) => findByHand(list, tests[v]), fromNullable),
      Wend: contender(numbers, (list, v) => find(arrays, list, tests[v])),
      native: contender(numbers, (list, v) => list.find(tests[v]), fromNullable),
      remeda: contender(numbers, (list, v) => remeda.find(list, tests[v]), fromNullable),
    },
  },
  {
    name: "Array, mapAccumLeft",
    sizes,
    limit: 1.3,
    contenders: {
      hand: contender(numbers, (list, v) => accumulateByHand(list, accumulates[v])),
      Wend: contender(numbers, (list, v) => mapAccumLeft(arrays, list, 0, accumulates[v])),
      native: contender(numbers, (list, v) => accumulateWith((all, f) => all.map(f), list, accumulates[v])),
      remeda: contender(numbers, (list, v) => accumulateWith(remeda.map, list, accumulates[v])),
    },
  },
];
