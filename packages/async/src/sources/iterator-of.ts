import { MismatchError } from "@wend/kernel";

/** The part of a web ReadableStream that Wend uses. */
interface WebStream<A> {
  getReader(): {
    read(): Promise<{ done: false; value: A } | { done: true; value?: unknown }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A source that is read one item at a time: an iterable, an async iterable, a Node stream or a web stream. */
export type Pullable<A = unknown> = Iterable<A> | AsyncIterable<A> | WebStream<A>;

/** The items of a Pullable. */
export type ItemOf<S> =
  S extends AsyncIterable<infer A> ? A : S extends Iterable<infer A> ? A : S extends WebStream<infer A> ? A : never;

type Methods = Partial<Iterable<unknown> & AsyncIterable<unknown> & WebStream<unknown> & { destroy(): void }>;

/** @internal */
export function isAsyncSource(source: unknown): boolean {
  const methods: Methods = Object(source);
  return (
    typeof methods[Symbol.asyncIterator] === "function" ||
    (typeof methods.getReader === "function" && "locked" in methods)
  );
}

/** A stream's own iterator would not close while a read is pending, and some browsers have none. */
function readWebStream(stream: WebStream<unknown>): AsyncIterator<unknown> {
  const reader = stream.getReader();
  return {
    async next(): Promise<IteratorResult<unknown>> {
      let ended = true;
      try {
        const step = await reader.read();
        ended = step.done;
        return step as IteratorResult<unknown>;
      } finally {
        if (ended) reader.releaseLock();
      }
    },
    async return(): Promise<IteratorResult<unknown>> {
      const cancelling = reader.cancel();
      reader.releaseLock();
      return { done: true, value: await cancelling };
    },
  };
}

/** @internal An iterator over any Pullable, whose `return` also closes a stream that has stalled. */
export function iteratorOf(source: unknown): Iterator<unknown> | AsyncIterator<unknown> {
  const methods: Methods = Object(source);
  if (!isAsyncSource(source)) {
    if (typeof methods[Symbol.iterator] === "function") return (source as Iterable<unknown>)[Symbol.iterator]();
    throw new MismatchError("an iterable, an async iterable or a stream", source);
  }
  if (methods.getReader) return readWebStream(source as WebStream<unknown>);
  const iterator = (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  if (!methods.destroy || !("pipe" in methods)) return iterator;
  return {
    next: () => iterator.next(),
    async return(): Promise<IteratorResult<unknown>> {
      // A Node stream's iterator closes it only between two reads, and only if it has begun.
      methods.destroy?.();
      return { done: true, value: await iterator.return?.() };
    },
  };
}
