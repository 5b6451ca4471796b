import { MismatchError, type Path } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { Gate, Holder } from "../gate/parts.js";
import { unknownOption } from "../options/check-is-options.js";
import type { Pieces } from "../options/entrance.js";
import type { CallOptions, RunOptions } from "../options/options.js";

/** @internal What the rules need to know of one piece of work. */
export interface Measure {
  readonly cost: number;
  readonly key: unknown;
  /** Set if the piece has no cost or key that the rules can take. */
  readonly failure?: [reason: unknown];
}

/** @internal */
export const UNMEASURED: Measure = { cost: 1, key: undefined };

const NO_ELEMENTS =
  "call the limiter's run in each step instead, or for a Task give the limiter to concurrentTasks alone";

function checkCost(cost: unknown, mostCost: number, path?: () => Path): number {
  if (typeof cost !== "number" || !(cost >= 0)) throw new MismatchError("a cost of 0 or more", cost, path?.());
  if (cost <= mostCost) return cost;
  const fix = "no window of the limiter's rate can hold it, so split the work or raise the rate";
  throw new MismatchError(`a cost of at most ${mostCost}`, cost, path?.(), fix);
}

function checkKey(key: unknown, fix: string, path?: () => Path): unknown {
  if (key !== undefined && !isThenable(key)) return key;
  throw new MismatchError("a key, since the limiter has perKey rules", key, path?.(), fix);
}

/** Refuses an option that belongs to the other way of calling, and would be ignored. */
function refuseInPlaceOf(options: object, wrong: string, right: string): void {
  if (Reflect.get(options, wrong) !== undefined && Reflect.get(options, right) === undefined)
    throw unknownOption(wrong, `use ${right}`);
}

/** @internal The Measure of a call of `run`. */
export function measureRun({ mostCost, hasKeys }: Gate, options: RunOptions): Measure {
  if (mostCost === undefined && !hasKeys) return UNMEASURED;
  if (mostCost !== undefined) refuseInPlaceOf(options, "costOf", "cost");
  const { cost = 1, key } = options;
  return {
    cost: mostCost === undefined ? 1 : checkCost(cost, mostCost),
    key: hasKeys ? checkKey(key, "pass { key } to run") : undefined,
  };
}

type Reader = (element: unknown, key: unknown) => unknown;

function checkReader(reader: unknown, name: string, supply: Pieces): Reader | undefined {
  if (reader === undefined) return undefined;
  if (typeof reader !== "function") throw new MismatchError("a function", reader, [name]);
  if (supply.peek) return reader as Reader;
  throw new MismatchError("work that has elements", reader, [name], NO_ELEMENTS);
}

/**
 * @internal Gives the Measure of each piece of a traversal, or is `undefined` if the pieces need not be looked at. A
 * fork of a Task has the key and the cost of the branch that it is `within`, unless it says otherwise.
 */
export function measurer(
  { mostCost, hasKeys }: Gate,
  supply: Pieces,
  options: CallOptions,
  within: Holder | undefined,
): ((index: number) => Measure) | undefined {
  if (mostCost === undefined && !hasKeys) return undefined;
  if (mostCost !== undefined) refuseInPlaceOf(options, "cost", "costOf");
  const costOf = mostCost === undefined ? undefined : checkReader(options.costOf, "costOf", supply);
  const keyOf = hasKeys ? checkReader(options.keyOf, "keyOf", supply) : undefined;
  if (hasKeys && !keyOf && !within) {
    const fix = supply.peek ? "pass keyOf, a function that gives each element's key" : NO_ELEMENTS;
    throw new MismatchError("a function", undefined, ["keyOf"], `the limiter has perKey rules, so ${fix}`);
  }
  const usual: Measure = { cost: within?.cost ?? 1, key: within?.section.key };
  if (mostCost !== undefined && !costOf) checkCost(usual.cost, mostCost);
  if (!costOf && !keyOf) return within && (() => usual);
  return (index) => {
    const [element, key] = supply.peek?.(index) ?? [];
    const path = (): Path => supply.pathOf?.(index) ?? [index];
    try {
      return {
        cost: costOf ? checkCost(costOf(element, key), mostCost as number, path) : usual.cost,
        key: keyOf ? checkKey(keyOf(element, key), "keyOf must give one at once, for each element", path) : usual.key,
      };
    } catch (error) {
      return { ...UNMEASURED, failure: [error] };
    }
  };
}
