import { type Applicative, type Callback, type Contents, defineEffect, type Effect } from "@wend/core";
import { checkResolvable } from "../scheduler/check-resolvable.js";
import { type AsyncContext, type AsyncOptions, checkOptions } from "../scheduler/options.js";
import { schedule } from "../scheduler/schedule.js";
import { supplyElements } from "../sources/element-supply.js";

/** Whatever `await` turns into an `A`. `PromiseLike` asks for more, and so refuses neverthrow's ResultAsync. */
interface Thenable<A> {
  readonly then: (onValue: (value: A) => unknown, onError: (reason: unknown) => unknown) => unknown;
}

/** The types of {@link concurrently} and {@link sequentially}. */
export interface PromiseEffect extends Effect {
  Accepts: this["Item"] | Thenable<this["Item"]>;
  Context: AsyncContext;
  Value: Awaited<this["Source"]>;
  Wrapped: Promise<this["Item"]>;
}

/**
 * Runs async callbacks at the same time, up to a limit. They start in the container's order, and each value lands in
 * its element's place. After the first failure or an abort nothing new starts, and running callbacks see their
 * `signal` abort. The limit applies to each traversal by itself, so one effect value can be shared and nested.
 *
 * @example
 * await traverse(records, concurrently({ concurrency: 2 }), { a: 1, b: 2 }, async (n) => n * 10); // => { a: 10, b: 20 }
 */
export function concurrently(options: AsyncOptions = {}): Applicative<PromiseEffect> {
  checkOptions(options);
  return defineEffect({
    async collect(contents: Contents, f: Callback): Promise<unknown> {
      const values = [...contents.elements];
      await schedule(supplyElements(contents, values, f), options);
      return checkResolvable(contents.rebuild(values));
    },
    guard: (run, cleanUp) => new Promise((resolve) => resolve(run())).finally(cleanUp),
    consume: (supply) => schedule(supply, options),
  });
}
