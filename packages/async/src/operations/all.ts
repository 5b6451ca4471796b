import type { TupleHint } from "@wend/core/internal";
import type { AsyncOptions } from "../scheduler/options.js";
import type { Pullable } from "../sources/iterator-of.js";
import type { ReadySource, SameKind, Source, SourceElement, SourceOptions } from "../sources/source.js";
import { mapAsync } from "./map-async.js";

/** Source `S` with each promise replaced by its value. */
export type AllAwaited<S> = S extends readonly unknown[]
  ? { -readonly [K in keyof S]: Awaited<S[K]> }
  : S extends Pullable
    ? SameKind<S, Awaited<SourceElement<S>>>
    : { -readonly [K in keyof S]: Awaited<S[K]> };

/** Source `S` with each promise replaced by how it settled. */
export type AllSettled<S> = S extends readonly unknown[]
  ? { -readonly [K in keyof S]: PromiseSettledResult<Awaited<S[K]>> }
  : S extends Pullable
    ? SameKind<S, PromiseSettledResult<Awaited<SourceElement<S>>>>
    : { -readonly [K in keyof S]: PromiseSettledResult<Awaited<Required<S>[K]>> };

/**
 * `Promise.all` for any Source. Each position of a tuple or record keeps its own type. Promises in a container are
 * already running, so `concurrency` holds back only a source that makes them as it is pulled.
 *
 * @example
 * await all({ user: Promise.resolve("Ada"), visits: 3 }); // => { user: "Ada", visits: 3 }
 */
export function all<S extends ReadySource>(
  source: S | TupleHint,
  options?: SourceOptions<AsyncOptions, S>,
): Promise<AllAwaited<S>>;
export function all(source: Source, options?: unknown): Promise<unknown> {
  return mapAsync(source, (element) => element, options as AsyncOptions);
}

/**
 * `Promise.allSettled` for any Source. It rejects only for an abort, a mistake, or a source that fails.
 *
 * @example
 * await allSettled({ a: Promise.reject("no") }); // => { a: { status: "rejected", reason: "no" } }
 */
export function allSettled<S extends ReadySource>(
  source: S | TupleHint,
  options?: SourceOptions<AsyncOptions, S>,
): Promise<AllSettled<S>>;
export function allSettled(source: Source, options?: unknown): Promise<unknown> {
  const settle = (element: unknown): Promise<PromiseSettledResult<unknown>> =>
    Promise.resolve(element).then(
      (value) => ({ status: "fulfilled", value }),
      (reason: unknown) => ({ status: "rejected", reason }),
    );
  return mapAsync(source, settle, options as AsyncOptions);
}
