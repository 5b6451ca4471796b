import { MismatchError, type Path } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import { checkCostFits, isCost } from "../gate/check-cost.js";
import type { Gate, Holder } from "../gate/parts.js";
import { unknownOption } from "../options/check-is-options.js";
import type { Pieces } from "../options/entrance.js";
import type { CallOptions, RunOptions } from "../options/options.js";

/** @internal Gives the key and the cost of each element of a traversal. It throws for one that is not valid. */
export interface Measurer {
  keyAt(index: number): unknown;
  costAt(index: number): number;
  /**
   * Whether `costOf` is in use, so that an element must be read before it asks for a slot. Setting the limiter's `rate`
   * can change the answer.
   */
  readsPieces(): boolean;
}

const NO_ELEMENTS =
  "call the limiter's run in each step instead, or for a Task give the limiter to concurrentTasks alone";

function checkKey(key: unknown, fix: string, path?: () => Path): unknown {
  if (key !== undefined && !isThenable(key)) return key;
  throw new MismatchError("a key, since the limiter has perKey rules", key, path?.(), fix);
}

/** Refuses `cost` where `costOf` is meant, or the reverse, since it would be silently ignored. */
function refuseInPlaceOf(options: object, wrong: string, right: string): void {
  if (Reflect.get(options, wrong) !== undefined && Reflect.get(options, right) === undefined)
    throw unknownOption(wrong, `use ${right}`);
}

/**
 * @internal The cost of a call of `run`. With no rate by cost, a bad one counts as 1 and is no error. A good one is
 * kept, since such a rate may be set while the call waits.
 */
export function costOfRun({ mostCost }: Gate, options: RunOptions): number {
  const { cost = 1 } = options;
  if (mostCost === undefined) return isCost(cost) && cost < Infinity ? cost : 1;
  refuseInPlaceOf(options, "costOf", "cost");
  return checkCostFits(cost, mostCost);
}

/** @internal */
export function keyOfRun({ hasKeys }: Gate, { key }: RunOptions): unknown {
  return hasKeys ? checkKey(key, "pass { key } to run") : undefined;
}

type Reader = (element: unknown, key: unknown) => unknown;

function checkReader(reader: unknown, name: string, supply: Pieces): Reader | undefined {
  if (reader === undefined) return undefined;
  if (typeof reader !== "function") throw new MismatchError("a function", reader, [name]);
  if (supply.peek) return reader as Reader;
  throw new MismatchError("work that has elements", reader, [name], NO_ELEMENTS);
}

/** @internal `within` is the Task's branch that forked this work. Its key and its cost are then the defaults. */
export function measurer(gate: Gate, supply: Pieces, options: CallOptions, within: Holder | undefined): Measurer {
  const usualCost = within?.cost ?? 1;
  const costReader = (): Reader | undefined =>
    options.costOf === undefined || gate.mostCost === undefined
      ? undefined
      : checkReader(options.costOf, "costOf", supply);
  if (gate.mostCost !== undefined) {
    refuseInPlaceOf(options, "cost", "costOf");
    if (!costReader()) checkCostFits(usualCost, gate.mostCost);
  }
  const keyOf = gate.hasKeys ? checkReader(options.keyOf, "keyOf", supply) : undefined;
  if (gate.hasKeys && !keyOf && !within) {
    const fix = supply.peek ? "pass keyOf, a function that gives each element's key" : NO_ELEMENTS;
    throw new MismatchError("a function", undefined, ["keyOf"], `the limiter has perKey rules, so ${fix}`);
  }
  const read = (reader: Reader, index: number): unknown => {
    const [element, key] = supply.peek?.(index) ?? [];
    return reader(element, key);
  };
  const pathOf = (index: number) => (): Path => supply.pathOf?.(index) ?? [index];
  return {
    keyAt: (index) =>
      keyOf
        ? checkKey(read(keyOf, index), "keyOf must give one at once, for each element", pathOf(index))
        : within?.section.key,
    costAt(index: number): number {
      const costOf = costReader();
      return costOf ? checkCostFits(read(costOf, index), gate.mostCost as number, pathOf(index)) : usualCost;
    },
    readsPieces: () => costReader() !== undefined,
  };
}
