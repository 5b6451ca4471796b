import { arrays } from "@wend/array";
import { makeState, runState, withState } from "@wend/control";
import { traverse } from "@wend/core";
import * as FpState from "fp-ts/lib/State.js";
import { contender, type Job, numbers, type Variants } from "../job.js";
import { stateFloor } from "./floors.js";

type Update = (total: number) => [state: number, value: number];

/** Each gives a function of the state, as a State's callback must. */
const updates: Variants<(n: number) => Update> = [
  (n) => (total) => [total + 1, n * 2],
  (n) => (total) => [total + 2, n + 1],
  (n) => (total) => [total - 1, n % 7],
];

/** The same with the value first, as fp-ts has it. */
const fpUpdates: Variants<(n: number) => FpState.State<number, number>> = [
  (n) => (total) => [n * 2, total + 1],
  (n) => (total) => [n + 1, total + 2],
  (n) => (total) => [n % 7, total - 1],
];

function threadByHand(list: readonly number[], f: (n: number) => Update): [number, number[]] {
  const values: number[] = new Array(list.length);
  let state = 0;
  for (let i = 0; i < list.length; i++) {
    const pair = f(list[i] as number)(state);
    state = pair[0];
    values[i] = pair[1];
  }
  return [state, values];
}

export const stateJobs: readonly Job[] = [
  {
    name: "Array, withState",
    sizes: [10_000, 100_000, 1_000_000],
    limit: 3,
    contenders: {
      hand: contender(numbers, (list, v) => threadByHand(list, updates[v])),
      floor: contender(numbers, (list, v) => stateFloor(list, updates[v])),
      Wend: contender(numbers, (list, v) =>
        runState(
          traverse(arrays, withState, list, (n) => makeState(updates[v](n))),
          0,
        ),
      ),
      "fp-ts": contender(
        numbers,
        (list, v) => FpState.traverseArray(fpUpdates[v])(list)(0),
        ([values, state]) => [state, values],
      ),
    },
  },
];
