import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import { closedEarly } from "./cursor.js";

/** Work for an async effect to start as it has room. */
export interface Supply {
  /**
   * Tells whether there is a piece of work with this index. `undefined` means "not yet": `wake` is called when it is
   * worth asking again. It throws if the source has failed.
   */
  has(index: number, wake: () => void): boolean | undefined;
  /** Starts the piece of work that `has` just confirmed. */
  start(index: number, context: unknown): unknown;
  /** Takes the value of a piece of work, and throws to end them all. */
  accept?(index: number, value: unknown): void;
  /** How many pieces there are, if that is known. */
  readonly total?: number | undefined;
}

/** A Supply that reads an iterator. */
export interface IteratorSupply extends Supply {
  /** Closes the iterator once, unless it has ended. It never rejects, and does not wait for a stalled source. */
  close(): Promise<void>;
}

/** The longest that pulling may keep the event loop waiting, in milliseconds. */
const SLICE = 25;

/** How many items are pulled between two looks at the clock. */
const BURST = 1024;

/** Supplies one call of `f` for each item of a sync or async iterator, and pulls an item only when it can start. */
export function supplyFrom<A>(
  iterator: Iterator<A> | AsyncIterator<A>,
  f: (item: A, index: number, context: unknown) => unknown,
): IteratorSupply {
  let state: "idle" | "waiting" | "ready" | "failed" | "ended" = "idle";
  /** The item when ready, and the error when failed. */
  let held: unknown;
  let resumed = Date.now();
  const fail = (error: unknown): void => {
    state = "failed";
    held = error;
  };
  const receive = (step: IteratorResult<A>): void => {
    if (Object(step) !== step) throw new MismatchError("an iterator result", step);
    held = step.value;
    state = step.done ? "ended" : "ready";
  };
  const waitFor = <B>(pending: PromiseLike<B>, use: (arrived: B) => void, wake: () => void): void => {
    state = "waiting";
    Promise.resolve(pending)
      .then((arrived) => state === "waiting" && use(arrived))
      .catch((error) => state === "waiting" && fail(error))
      .then(wake);
  };
  const pull = (index: number, wake: () => void): void => {
    if (index % BURST === BURST - 1 && Date.now() - resumed > SLICE) {
      // Without a pause, an endless source would keep the event loop from delivering the failure that ends it.
      const resume = (): void => {
        state = "idle";
        resumed = Date.now();
      };
      waitFor(new Promise((done) => setTimeout(done)), resume, wake);
      return;
    }
    const step = iterator.next();
    if (isThenable(step)) waitFor(step as PromiseLike<IteratorResult<A>>, receive, wake);
    else receive(step);
  };
  return {
    has(index: number, wake: () => void): boolean | undefined {
      try {
        if (state === "idle") pull(index, wake);
      } catch (error) {
        fail(error);
      }
      if (state === "failed") throw held;
      return state === "waiting" ? undefined : state === "ready";
    },
    start(index: number, context: unknown): unknown {
      state = "idle";
      return f(held as A, index, context);
    },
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
