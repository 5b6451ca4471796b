import type { Callback, Supply } from "@wend/core";
import { supplyFrom } from "@wend/core/internal";
import type { CallOptions } from "@wend/quota/internal";
import { schedule } from "../scheduler/schedule.js";
import { closeSource } from "./close-source.js";
import { supplyElements } from "./element-supply.js";
import { iteratorOf } from "./iterator-of.js";
import type { Taken } from "./take-source.js";

/** @internal Changes a source's work before it is scheduled, as by giving it an `accept`. */
export type Steer = (supply: Supply) => Supply;

/** @internal Starts elements only while `goesOn` is true. Once false, it must be false for every later index. */
export function startingWhile(goesOn: (index: number) => boolean, supply: Supply): Supply {
  return { ...supply, has: (index, wake) => goesOn(index) && supply.has(index, wake) };
}

/** @internal Pulls a source as there is room, and runs `f` on each item. It closes a source that has not ended. */
export async function pullAll({ source, pull, f, options }: Taken, steer?: Steer): Promise<void> {
  const supply = pull ? pull(f) : supplyFrom(iteratorOf(source), f);
  const steered = steer?.(supply) ?? supply;
  try {
    await schedule(steered, options);
  } catch (error) {
    await closeSource(supply, options);
    throw error;
  }
  if (steered.has !== supply.has) await closeSource(supply, options);
}

/** @internal Runs `f` on each element of the contents, or else of the source to be pulled. */
export function runSource(taken: Taken, steer: Steer): Promise<void> {
  const { contents, f, options } = taken;
  if (!contents) return pullAll(taken, steer);
  return schedule(steer({ ...supplyElements(contents, [...contents.elements], f), accept: undefined }), options);
}

/** @internal {@link pullAll}, with the values in the order in which their items were pulled. */
export async function pullValues(
  source: unknown,
  f: Callback,
  options: CallOptions,
  steer: Steer = (supply) => supply,
): Promise<unknown[]> {
  const values: unknown[] = [];
  // Each place is made at the start, so that values arriving out of order leave no holes to slow the array down.
  const start: Callback = (item, index, context) => {
    while (values.length <= (index as number)) values.push(undefined);
    return f(item, index, context);
  };
  const accept = (index: number, value: unknown): void => {
    values[index] = value;
  };
  await pullAll({ source, f: start, options }, (supply) => steer({ ...supply, accept }));
  return values;
}
