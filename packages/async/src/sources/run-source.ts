import type { Callback, Supply } from "@wend/core";
import { supplyFrom } from "@wend/core/internal";
import type { CallOptions } from "@wend/quota/internal";
import { schedule } from "../scheduler/schedule.js";
import { closeSource } from "./close-source.js";
import { supplyElements } from "./element-supply.js";
import { iteratorOf } from "./iterator-of.js";
import type { Taken } from "./take-source.js";

/** @internal What an entry point does with a source's work, beside starting it. */
export interface Steering {
  /** Takes each callback's value, by the position of its element. */
  readonly accept?: (index: number, value: unknown) => void;
  /** Called right before each callback, with the position of its element. Those start out of order under keys. */
  readonly starting?: (index: number) => void;
  /** Tells whether to start this element. From the first that it turns down it must turn down all. */
  readonly goesOn?: (index: number) => boolean;
}

function steered(supply: Supply, { accept, starting, goesOn }: Steering): Supply {
  return {
    ...supply,
    accept,
    ...(starting && {
      start(index: number, context: unknown): unknown {
        starting(index);
        return supply.start(index, context);
      },
    }),
    ...(goesOn && { has: (index: number, wake: () => void) => goesOn(index) && supply.has(index, wake) }),
  };
}

/** @internal Pulls a source as there is room, and runs `f` on each item. */
export async function pullAll({ source, pull, f, options }: Taken, steering: Steering = {}): Promise<void> {
  const supply = pull ? pull(f) : supplyFrom(iteratorOf(source), f);
  try {
    await schedule(steered(supply, steering), options);
  } catch (error) {
    await closeSource(supply, options);
    throw error;
  }
  if (steering.goesOn?.(Infinity) === false) await closeSource(supply, options);
}

/** @internal Runs `f` on each element of the contents, or else of the source to be pulled. */
export function runSource(taken: Taken, steering: Steering): Promise<void> {
  const { contents, f, options } = taken;
  if (!contents) return pullAll(taken, steering);
  return schedule(steered(supplyElements(contents, [...contents.elements], f), steering), options);
}

/** @internal {@link pullAll}, with the values in the order in which their items were pulled. */
export async function pullValues(
  source: unknown,
  f: Callback,
  options: CallOptions,
  goesOn?: () => boolean,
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
  await pullAll({ source, f: start, options }, { accept, goesOn });
  return values;
}
