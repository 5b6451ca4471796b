/** The part of a Node Readable that Wend uses. */
interface NodeStream extends AsyncIterable<unknown> {
  on(event: "error", listener: () => void): unknown;
  destroy(): void;
  readonly method?: unknown;
}

/** @internal */
export function isNodeStream(source: unknown): source is NodeStream {
  const { on, pipe, destroy } = Object(source);
  return isAsyncIterable(source) && [on, pipe, destroy].every((member) => typeof member === "function");
}

function isAsyncIterable(source: unknown): boolean {
  return Symbol.asyncIterator in Object(source);
}

const heard: WeakSet<NodeStream> = /* @__PURE__ */ new WeakSet();

/**
 * @internal Keeps a Node stream's `error` event from ending the process while no read is waiting for it. The next read
 * still fails with that error.
 */
export function hearErrors(source: unknown): void {
  if (!isNodeStream(source) || heard.has(source)) return;
  heard.add(source);
  source.on("error", () => {});
}

/** Destroying a server's request would destroy its socket. Node detaches that first, so a response can still be sent. */
function destroy(stream: NodeStream): void {
  if (typeof stream.method === "string" && "httpVersion" in stream) Reflect.set(stream, "socket", null);
  stream.destroy();
}

/** @internal The stream's own iterator closes it only between two reads, and only if it has begun. This one always does. */
export function readNodeStream(stream: NodeStream): AsyncIterator<unknown> {
  const iterator = stream[Symbol.asyncIterator]();
  let betweenReads = false;
  return {
    async next(): Promise<IteratorResult<unknown>> {
      betweenReads = false;
      const step = await iterator.next();
      betweenReads = true;
      return step;
    },
    async return(): Promise<IteratorResult<unknown>> {
      if (!betweenReads) destroy(stream);
      return { done: true, value: await iterator.return?.() };
    },
  };
}
