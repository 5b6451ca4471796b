import { waitFor } from "../gate/nesting.js";
import type { Call } from "../gate/ticket.js";

type Handler<A, B> = ((value: A) => B | PromiseLike<B>) | null | undefined;

/**
 * The promise of a nested call. `await`, `return` and `Promise.all` all call the `then` of a subclass, which is how the
 * limiter learns that the call is waited for. What `catch` and `finally` give is watched in turn.
 */
class WatchedPromise<A> extends Promise<A> {
  declare call: Call;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<B = A, C = never>(onValue?: Handler<A, B>, onError?: Handler<unknown, C>): Promise<B | C> {
    const next = super.then(onValue, onError);
    if (typeof onValue !== "function") return watched(next, this.call);
    waitFor(this.call);
    return next;
  }

  override finally(cleanUp?: (() => void) | null): Promise<A> {
    return watched(super.then().finally(cleanUp), this.call);
  }
}

/** @internal A promise that settles as `promise` does. It is `promise` itself if there is nothing left to learn. */
export function watched<A>(promise: Promise<A>, call: Call): Promise<A> {
  if (!call.parent || call.waited) return promise;
  const watching = new WatchedPromise<A>((resolve, reject) => promise.then(resolve, reject));
  return Object.defineProperty(watching, "call", { value: call });
}
