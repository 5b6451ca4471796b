import type { Supply } from "@wend/core";
import { acceptingWithPaths, type IteratorSupply } from "@wend/core/internal";
import type { Option, Path, Some } from "@wend/kernel";
import type { AsyncOptions, Given } from "@wend/quota";
import { countRule, linkedController, type OptionRules, orderedRule, overriding } from "@wend/quota/internal";
import { schedule } from "../scheduler/schedule.js";
import { closeSource } from "../sources/close-source.js";
import { ReadAhead } from "./read-ahead.js";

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

type Accept = (index: number, value: unknown, path: () => Path) => void;

/** The work on a source's items. Each value goes to `accept`, unless it is `late`: it came after a failure. */
function supplyOf(source: Supply, items: ReadAhead, accept: Accept): Supply {
  const { peek, pathOf, locate } = source;
  const supply: Supply = {
    has: (index, wake) => items.has(index, wake),
    start: (index, context) => items.start(index, context),
    stop: () => items.stop(),
    peek,
    pathOf,
    locate,
    accept: (index, value, late) => late || accept(index, value, () => [index]),
  };
  if (!locate) return supply;
  // Only a shape's paths need to be remembered.
  const located = acceptingWithPaths(supply, accept);
  return { ...located, accept: (index, value, late) => late || located.accept?.(index, value) };
}

/** @internal Starts the work. `onValue` is called whenever a value has arrived. */
export function startPump({ open, choose }: Mapping, options: Given<StreamOptions>, onValue: () => void): Pump {
  const checked = overriding(options, {}, rules);
  const window = windowOf(options);
  const { ordered = true } = options;
  // A ring buffer is enough, since no more than `window` values are ever waiting.
  const waiting: (Option<unknown> | undefined)[] = [];
  let finished = 0;
  /** The place in the ring of the next value to yield. */
  let head = 0;
  const source = open();
  const items = new ReadAhead(source, window);
  const { controller, unlink } = linkedController([checked.signal]);
  const accept: Accept = (index, value, path) => {
    const chosen = choose(value, path);
    waiting[(ordered ? index : finished++) % window] = chosen;
    onValue();
  };
  const pass = (): void => {
    waiting[head++] = undefined;
    if (head === window) head = 0;
    items.release();
  };
  return {
    ready(): boolean {
      while (waiting[head]?.some === false) pass();
      return waiting[head] !== undefined && !checked.signal?.aborted;
    },
    take(): unknown {
      const { value } = waiting[head] as Some<unknown>;
      pass();
      return value;
    },
    cancel: () => controller.abort(),
    ended: schedule(supplyOf(source, items, accept), { ...checked, signal: controller.signal }, false).finally(() => {
      unlink();
      return closeSource(source, checked);
    }),
  };
}
