import {
  type Alternative,
  type Callback,
  type Contents,
  checkResult,
  defineEffect,
  type Monad,
  runCallbacks,
} from "@wend/core";
import { arrayMonoid, MismatchError, type Step } from "@wend/kernel";
import { type ArrayEffect, expects, halts, type List } from "./array-effect.js";

const LONGEST_ARRAY = 0xffff_ffff;

function collect(contents: Contents, f: Callback): unknown[] {
  const lists = runCallbacks(contents, f, {
    expects,
    halts,
    map: (list: List, keep) => Array.from(list, keep),
  }) as List[];
  if (lists.some(halts)) return [];
  const total = lists.reduce((product, list) => product * list.length, 1);
  if (total > LONGEST_ARRAY) throw new MismatchError("no more combinations than an array can hold", total);
  return Array.from({ length: total }, (_, rank) => {
    // The rank is a number whose digits are the choices, with each list's length as its base.
    const values: unknown[] = new Array(lists.length);
    for (let i = lists.length - 1, rest = rank; i >= 0; i--) {
      const list = lists[i] as List;
      values[i] = list[rest % list.length];
      rest = Math.floor(rest / list.length);
    }
    return contents.rebuild(values);
  });
}

function checkList(list: List): List {
  return checkResult({ expects }, list);
}

function loop(initial: unknown, step: (state: unknown) => List): unknown[] {
  const outcomes: unknown[] = [];
  const pending: Step<unknown, unknown>[] = [{ done: false, value: initial }];
  for (let turn = pending.pop(); turn; turn = pending.pop()) {
    if (turn.done) outcomes.push(turn.value);
    else {
      const branches = checkList(step(turn.value)) as Step<unknown, unknown>[];
      for (let i = branches.length - 1; i >= 0; i--) pending.push(branches[i] as Step<unknown, unknown>);
    }
  }
  return outcomes;
}

function define(): Monad<ArrayEffect> & Alternative<ArrayEffect> {
  return {
    ...defineEffect<ArrayEffect>({ collect, expects, halts }),
    flatMap: (list: List, f: (value: unknown) => List) =>
      Array.from(checkList(list)).flatMap((value) => Array.from(checkList(f(value)))),
    loop,
    choice: arrayMonoid(),
  } as unknown as Monad<ArrayEffect> & Alternative<ArrayEffect>;
}

/**
 * Each callback lists its choices, and the result has a container for every combination of them, with the last
 * element varying fastest. An empty list stops the traversal, and gives no combinations.
 *
 * @example
 * sequence(records, combinations, { size: ["S", "L"], ink: ["red"] });
 * // => [{ size: "S", ink: "red" }, { size: "L", ink: "red" }]
 */
export const combinations: Monad<ArrayEffect> & Alternative<ArrayEffect> = /* @__PURE__ */ define();
