import { observe } from "@wend/core/internal";
import { isSetLike } from "@wend/kernel/internal";
import { refuseUnawaited, wrongSource } from "./check-call.js";
import { hearErrors, isNodeStream, readNodeStream } from "./node-stream.js";
import { readWebStream, type WebStream } from "./web-stream.js";

/** A source that is read one item at a time: an iterable, an async iterable, a Node stream or a web stream. */
export type Pullable<A = unknown> = Iterable<A> | AsyncIterable<A> | WebStream<A>;

/** The items of a Pullable. */
export type ItemOf<S> =
  S extends AsyncIterable<infer A> ? A : S extends Iterable<infer A> ? A : S extends WebStream<infer A> ? A : never;

type Methods = Partial<Iterable<unknown> & AsyncIterable<unknown> & WebStream<unknown>>;

/** @internal */
export function isAsyncSource(source: unknown): boolean {
  const methods: Methods = Object(source);
  return (
    typeof methods[Symbol.asyncIterator] === "function" ||
    (typeof methods.getReader === "function" && "locked" in methods)
  );
}

/** @internal An iterator over any Pullable, whose `return` also closes a stream that has stalled. */
export function iteratorOf(source: unknown): Iterator<unknown> | AsyncIterator<unknown> {
  refuseUnawaited(source);
  const methods: Methods = Object(source);
  if (!isAsyncSource(source)) {
    if (typeof methods[Symbol.iterator] === "function") return (source as Iterable<unknown>)[Symbol.iterator]();
    throw wrongSource("an iterable, an async iterable or a stream", source);
  }
  if (methods.getReader) return readWebStream(source as WebStream<unknown>);
  return isNodeStream(source) ? readNodeStream(source) : (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
}

/** @internal For a source that is not read until a value is asked for. What is in it may fail before then. */
export function watchUnread(source: unknown): void {
  hearErrors(source);
  if (Array.isArray(source) || isSetLike(source)) source.forEach(observe);
}
