import { observe } from "@wend/core/internal";

/**
 * @internal An object with an async generator's methods. It is written by hand, since a real one cannot be closed while
 * it waits for a value. `close` must never reject.
 */
export function generatorLike<A>(
  next: () => Promise<IteratorResult<A, undefined>>,
  close: () => Promise<void>,
): AsyncIterableIterator<A> {
  const { asyncDispose } = Symbol as { asyncDispose?: symbol };
  const generator: AsyncIterableIterator<A> = {
    [Symbol.asyncIterator]: () => generator,
    next,
    async return(value?: unknown): Promise<IteratorResult<A>> {
      observe(value);
      await close();
      return { done: true, value: await value };
    },
    async throw(error?: unknown): Promise<never> {
      await close();
      throw error;
    },
    ...(asyncDispose && { [asyncDispose]: close }),
  };
  return generator;
}

/** @internal What a read gets. */
export type Answer = IteratorResult<unknown, undefined>;

/** @internal */
export function done(): Answer {
  return { done: true, value: undefined };
}
