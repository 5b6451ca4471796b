import type { Callback } from "@wend/core";
import { supplyFrom } from "@wend/core/internal";
import type { AsyncOptions } from "../scheduler/options.js";
import { schedule } from "../scheduler/schedule.js";
import { closeSource } from "./close-source.js";
import { iteratorOf } from "./iterator-of.js";

/** @internal Pulls a source as there is room, runs `f` on each item, and hands each value to `accept`. */
export async function pullAll(
  source: unknown,
  f: Callback,
  options: AsyncOptions,
  accept?: (index: number, value: unknown) => void,
): Promise<void> {
  const supply = supplyFrom(iteratorOf(source), f);
  try {
    await schedule(accept ? { ...supply, accept } : supply, options);
  } catch (error) {
    await closeSource(supply, options);
    throw error;
  }
}

/** @internal {@link pullAll}, with the values in the order in which their items were pulled. */
export async function pullValues(source: unknown, f: Callback, options: AsyncOptions): Promise<unknown[]> {
  const values: unknown[] = [];
  // Each place is made at the start, so that values arriving out of order leave no holes to slow the array down.
  const start: Callback = (item, index, context) => {
    values.push(undefined);
    return f(item, index, context);
  };
  await pullAll(source, start, options, (index, value) => {
    values[index] = value;
  });
  return values;
}
