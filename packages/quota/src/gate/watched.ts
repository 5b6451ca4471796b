import { isLeftBehind } from "./count.js";
import { parentOf } from "./nesting.js";
import type { Call, Holder } from "./parts.js";
import { comeBack, lacksSlots } from "./passing.js";
import { reconsider, setAbandoned } from "./reconsider.js";

type Handler<A, B> = ((value: A) => B | PromiseLike<B>) | null | undefined;

/**
 * The promise of a nested call. `await`, `return` and `Promise.all` all call the `then` of a subclass, which is how the
 * limiter learns that the call is waited for, and that the caller's slot can be lent.
 *
 * A bare `catch` or `finally` does not count as waiting: after `work.catch(log)` the callback runs on. Each returns
 * another watched promise, so `await work.catch(log)` does count.
 */
class WatchedPromise<A> extends Promise<A> {
  declare "~onWaited": () => void;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<B = A, C = never>(onValue?: Handler<A, B>, onError?: Handler<unknown, C>): Promise<B | C> {
    const next = super.then(onValue, onError);
    if (typeof onValue !== "function") return watching(this["~onWaited"], next.then.bind(next));
    this["~onWaited"]();
    return next;
  }

  override finally(cleanUp?: (() => void) | null): Promise<A> {
    const next = super.then().finally(cleanUp);
    return watching(this["~onWaited"], next.then.bind(next));
  }
}

function watching<A>(
  onWaited: () => void,
  settle: (resolve: (value: A) => void, reject: (reason: unknown) => void) => void,
): Promise<A> {
  const promise = new WatchedPromise<A>(settle);
  promise["~onWaited"] = onWaited;
  return promise;
}

/**
 * A stream can yield a value while another of its callbacks still has the key's slot that the reader lent. The reader
 * then gives up its claim, and must get a slot again before it goes on. This is not done after a failure, when the
 * borrower may never end.
 */
function giveUpLentKey(holder: Holder | undefined): void {
  const borrower = holder?.keySeat?.borrower;
  if (borrower && isLeftBehind(borrower)) borrower.slots.release(holder);
}

/**
 * @internal Gets back any slots that a callback gave up, before `promise` settles and the callback resumes. If the
 * callback returned that very promise, it has no code left to run, and needs none.
 */
export function beforeGoingOn(holder: Holder | undefined, promise: Promise<unknown>): Promise<void> | undefined {
  const holders = holder && holder.result !== promise ? [holder, ...holder.others] : [];
  return holders.some(lacksSlots) ? comeBack(holders) : undefined;
}

/**
 * @internal Runs `start`, and wraps its promise so that the gates know while the enclosing callback waits for it.
 * `start` may call `endWait` as it resolves, which ends the lending a few microtasks sooner than its promise would.
 */
export function watched<A>(call: Call, start: (endWait?: () => void) => Promise<A>): Promise<A> {
  if (!parentOf(call)) return start();
  let wasWaited = false;
  let isOver = false;
  const beginWait = (): void => {
    if (isOver) return;
    if (!wasWaited) call.waits++;
    wasWaited = true;
    setAbandoned(call, false);
    call.onWaited?.();
  };
  const endWait = (): void => {
    if (wasWaited && !isOver) {
      call.waits--;
      reconsider(call);
    }
    isOver = true;
  };
  const goOn = (settle: (outcome: never) => void, hasValue: boolean, outcome: unknown): void => {
    endWait();
    if (wasWaited && hasValue) giveUpLentKey(parentOf(call));
    const back = wasWaited && beforeGoingOn(parentOf(call), promise);
    if (back) back.then(() => settle(outcome as never));
    else settle(outcome as never);
  };
  const work = start(endWait);
  const promise = watching<A>(beginWait, (resolve, reject) =>
    work.then(goOn.bind(undefined, resolve, true), goOn.bind(undefined, reject, false)),
  );
  return promise;
}
