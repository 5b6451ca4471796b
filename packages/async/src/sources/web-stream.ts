/** The part of a web ReadableStream that Wend uses. */
export interface WebStream<A> {
  getReader(): {
    read(): Promise<{ done: false; value: A } | { done: true; value?: unknown }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A stream's own iterator would not close while a read is pending, and some browsers have none. */
export function readWebStream(stream: WebStream<unknown>): AsyncIterator<unknown> {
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
