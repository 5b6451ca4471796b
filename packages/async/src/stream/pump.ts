import type { Supply } from "@wend/core";
import { acceptingWithPaths, type IteratorSupply } from "@wend/core/internal";
import type { Option, Path, Some } from "@wend/kernel";
import { countRule, type OptionRules, orderedRule, overriding } from "../scheduler/check-options.js";
import { linkedController } from "../scheduler/linked-controller.js";
import type { AsyncOptions, Given } from "../scheduler/options.js";
import { schedule } from "../scheduler/schedule.js";
import { closeSource } from "../sources/close-source.js";
import { readAhead } from "./read-ahead.js";

/** The options of {@link stream}. */
export interface StreamOptions extends AsyncOptions {
  /** Yields values in the source's order, which is the default. With `false`, it yields them as they finish. */
  readonly ordered?: boolean | undefined;
  /**
   * How far the work may run ahead of the reader: at most `concurrency + buffer` items have been pulled and not yet
   * yielded. It defaults to `concurrency`. With no limit on concurrency, `buffer` alone is the bound, and is 1024.
   */
  readonly buffer?: number | undefined;
}

const UNLIMITED_BUFFER = 1024;

const rules: OptionRules = {
  ordered: orderedRule,
  buffer: /* @__PURE__ */ countRule(/^(backpressure|bufferSize)$/),
};

/** The most items that may have been pulled and not yet yielded. */
function windowOf({ concurrency = Infinity, buffer }: Given<StreamOptions>): number {
  return concurrency === Infinity ? Math.max(1, buffer ?? UNLIMITED_BUFFER) : concurrency + (buffer ?? concurrency);
}

/** @internal A stream's work, from the reader's side. */
export interface Pump {
  /** Whether the next value is there. */
  ready(): boolean;
  take(): unknown;
  cancel(): void;
  /** Settles when no more values will arrive, and the source is closed. */
  readonly ended: Promise<void>;
}

/** @internal A stream's work, and how to read each answer as a value to yield or to drop. */
export interface Mapping {
  /** Checks the callback, and supplies one call of it for each element. */
  readonly open: () => IteratorSupply;
  readonly choose: (answer: unknown, path: () => Path) => Option<unknown>;
}

/** Hands on each value that is not late. Only a shape's paths need to be remembered. */
function accepting(supply: Supply, accept: (index: number, value: unknown, path: () => Path) => void): Supply {
  const located: Supply = supply.locate
    ? acceptingWithPaths(supply, accept)
    : { ...supply, accept: (index, value) => accept(index, value, () => [index]) };
  return {
    ...located,
    accept(index: number, value: unknown, late?: boolean): void {
      if (!late) located.accept?.(index, value);
    },
  };
}

/** @internal Starts the work. `onValue` is called whenever a value has arrived. */
export function startPump({ open, choose }: Mapping, options: Given<StreamOptions>, onValue: () => void): Pump {
  const checked = overriding(options, {}, rules);
  const window = windowOf(options);
  const { ordered = true } = options;
  // A ring: no more than `window` values are ever waiting.
  const waiting: (Option<unknown> | undefined)[] = [];
  let finished = 0;
  let taken = 0;
  const supply = readAhead(open(), (index) => index - taken < window);
  const { controller, unlink } = linkedController([checked.signal]);
  const accept = (index: number, value: unknown, path: () => Path): void => {
    const chosen = choose(value, path);
    waiting[(ordered ? index : finished++) % window] = chosen;
    onValue();
  };
  const next = (): Option<unknown> | undefined => waiting[taken % window];
  const pass = (): void => {
    waiting[taken++ % window] = undefined;
    supply.resume();
  };
  return {
    ready(): boolean {
      while (next()?.some === false) pass();
      return next() !== undefined && !checked.signal?.aborted;
    },
    take(): unknown {
      const { value } = next() as Some<unknown>;
      pass();
      return value;
    },
    cancel: () => controller.abort(),
    ended: schedule(accepting(supply, accept), { ...checked, signal: controller.signal }, false).finally(() => {
      unlink();
      return closeSource(supply, checked);
    }),
  };
}
