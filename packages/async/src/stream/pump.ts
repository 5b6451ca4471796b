import type { Callback } from "@wend/core";
import { supplyFrom } from "@wend/core/internal";
import { linkedController } from "../scheduler/linked-controller.js";
import { type AsyncOptions, checkCallback, checkOption, overriding } from "../scheduler/options.js";
import { schedule } from "../scheduler/schedule.js";
import { closeSource } from "../sources/close-source.js";
import { iteratorOf } from "../sources/iterator-of.js";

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

function windowOf(options: StreamOptions): number {
  const { concurrency = Infinity, buffer } = options;
  checkOption(options, "ordered", "boolean");
  checkOption(
    options,
    "buffer",
    "count from 0 to Infinity",
    buffer === Infinity || (Number.isInteger(buffer) && Number(buffer) >= 0),
  );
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

/** @internal Starts the work. `onValue` is called whenever a value has arrived. */
export function startPump(source: unknown, f: Callback, options: StreamOptions, onValue: () => void): Pump {
  const checked = overriding(options, {});
  const window = windowOf(options);
  const { ordered = true } = options;
  checkCallback(f);
  const supply = supplyFrom(iteratorOf(source), f);
  const { controller, unlink } = linkedController([checked.signal]);
  // A ring: no more than `window` values are ever waiting. Each is boxed, since `undefined` is a value too.
  const waiting: ([value: unknown] | undefined)[] = [];
  let finished = 0;
  let taken = 0;
  let resume: (() => void) | undefined;
  const has = (index: number, wake: () => void): boolean | undefined => {
    if (index - taken < window) return supply.has(index, wake);
    resume = wake;
    return undefined;
  };
  const accept = (index: number, value: unknown): void => {
    waiting[(ordered ? index : finished++) % window] = [value];
    onValue();
  };
  return {
    ready: () => waiting[taken % window] !== undefined && !checked.signal?.aborted,
    take(): unknown {
      const value = waiting[taken % window]?.[0];
      waiting[taken++ % window] = undefined;
      const wake = resume;
      resume = undefined;
      // Later, so that the scheduler is never entered from inside itself.
      if (wake) Promise.resolve().then(wake);
      return value;
    },
    cancel: () => controller.abort(),
    ended: schedule({ has, start: supply.start, accept }, { ...checked, signal: controller.signal }).finally(() => {
      unlink();
      return closeSource(supply, checked);
    }),
  };
}
