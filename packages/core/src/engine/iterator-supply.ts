import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { Supply } from "../classes/supply.js";
import { closedEarly } from "./cursor.js";
import { observe } from "./observe-promises.js";

/** A Supply that reads an iterator. */
export interface IteratorSupply extends Supply {
  /** Closes the iterator once, unless it has ended. It never rejects, and does not wait for a stalled source. */
  close(): Promise<void>;
}

/**
 * Supplies one call of `f` for each item of a sync or async iterator, and pulls an item only when it can start. An item
 * may be a promise that rejects before its callback looks at it, so each is observed.
 */
export function supplyFrom<A>(
  iterator: Iterator<A> | AsyncIterator<A>,
  f: (item: A, index: number, context: unknown) => unknown,
): IteratorSupply & Required<Pick<Supply, "peek">> {
  let state: "idle" | "waiting" | "ready" | "failed" | "ended" = "idle";
  /** The item when ready, and the error when failed. */
  let held: unknown;
  let heldIndex = 0;
  /** The items that a later one was asked for before they started. */
  const passed = new Map<number, unknown>();
  const fail = (error: unknown): void => {
    state = "failed";
    held = error;
  };
  const receive = (step: IteratorResult<A>): void => {
    if (Object(step) !== step) throw new MismatchError("an iterator result", step);
    held = step.value;
    observe(held);
    state = step.done ? "ended" : "ready";
  };
  const receiveLater = async (pending: PromiseLike<IteratorResult<A>>, wake: () => void): Promise<void> => {
    state = "waiting";
    try {
      const step = await pending;
      // What arrives after the source was closed is dropped.
      if (state === "waiting") receive(step);
      else observe(step.value);
    } catch (error) {
      if (state === "waiting") fail(error);
    }
    wake();
  };
  const pull = (wake: () => void): void => {
    try {
      const step = iterator.next();
      if (isThenable(step)) receiveLater(step as PromiseLike<IteratorResult<A>>, wake);
      else receive(step);
    } catch (error) {
      fail(error);
    }
  };
  const itemAt = (index: number): A => (index === heldIndex ? held : passed.get(index)) as A;
  return {
    has(index: number, wake: () => void): boolean | undefined {
      if (index < heldIndex) return true;
      if (state === "ready" && index > heldIndex) {
        passed.set(heldIndex, held);
        state = "idle";
      }
      if (state === "idle") {
        heldIndex = index;
        pull(wake);
      }
      if (state === "failed") throw held;
      return state === "waiting" ? undefined : state === "ready";
    },
    start(index: number, context: unknown): unknown {
      const item = itemAt(index);
      if (index === heldIndex) state = "idle";
      else passed.delete(index);
      return f(item, index, context);
    },
    peek: (index) => [itemAt(index), index],
    async close(): Promise<void> {
      if (state === "ended" || state === "failed") return;
      const stalled = state === "waiting";
      // A deferred effect may be run again, and must not take a closed source for one that has ended.
      fail(closedEarly());
      // The failure that ended the work matters more than a failure to close.
      const closing = (async () => iterator.return?.())().catch(() => {});
      if (!stalled) await closing;
    },
  };
}
