import type { Callback, Effect, Fitting, Foldable, Sequenced } from "@wend/core";
import type { TupleHint } from "@wend/core/internal";
import { isThenable } from "@wend/kernel/internal";
import type { AsyncContext, AsyncOptions, OptionsFor } from "@wend/quota";
import { overriding } from "@wend/quota/internal";
import type { PromiseEffect } from "../effects/concurrently.js";
import type { Pullable } from "../sources/iterator-of.js";
import { toRebuild } from "../sources/read-shape.js";
import { startsWithShape } from "../sources/shape-or-record.js";
import type { HoldingSettled, IfShape, ShapeArgument, ShapeIn, ShapeOptions } from "../sources/shaped.js";
import type { ArrayFrom, ReadySource, SameKind, SourceElement, SourceOptions } from "../sources/source.js";
import { type Taken, withSource } from "../sources/take-source.js";
import { mapTaken } from "./map-async.js";
import { settling, settlingOptions } from "./settle.js";

/** Source `S` with each promise replaced by its value. */
export type AllAwaited<S> = S extends readonly unknown[]
  ? ArrayFrom<S, { -readonly [K in keyof S]: Awaited<S[K]> }, Awaited<S[number]>>
  : S extends Pullable
    ? SameKind<S, Awaited<SourceElement<S>>>
    : { -readonly [K in keyof S]: Awaited<S[K]> };

/** Source `S` with each promise replaced by how it settled. */
export type AllSettled<S> = S extends readonly unknown[]
  ? ArrayFrom<
      S,
      { -readonly [K in keyof S]: PromiseSettledResult<Awaited<S[K]>> },
      PromiseSettledResult<Awaited<S[number]>>
    >
  : S extends Pullable
    ? SameKind<S, PromiseSettledResult<Awaited<SourceElement<S>>>>
    : { -readonly [K in keyof S]: PromiseSettledResult<Awaited<Required<S>[K]>> };

/** What {@link allSettled} does to the type of each element of a shape. */
export interface SettlingEffect extends Effect {
  Value: PromiseSettledResult<Awaited<this["Source"]>>;
}

type Rebuilding<S> = NoInfer<S extends { readonly open: unknown } ? unknown : { "~the shape must be": "Traversable" }>;

/** A promise of the platform's or of a nested call is under way. Any other thenable may start only when it is awaited. */
function isRunning(element: unknown): boolean {
  return isThenable(element) && (element.then === Promise.prototype.then || "~onWaited" in element);
}

/**
 * Waiting for a running promise takes no slot, since its own work may need that very slot. So in a container that has
 * one, only the other thenables go through the limiter, each by itself.
 */
function awaiting(taken: Taken): Taken {
  const { limiter, costOf, keyOf } = taken.options as OptionsFor<AsyncOptions, unknown, unknown>;
  const elements = taken.contents?.elements;
  if (!limiter || !elements || (elements.length && !elements.some(isRunning))) return taken;
  const f: Callback = (element, key, context) => {
    if (!isThenable(element) || isRunning(element)) return element;
    const charge = { cost: costOf?.(element, key), key: keyOf?.(element, key) };
    return limiter.run(() => element, { ...(context as AsyncContext), ...charge });
  };
  return { ...taken, f, options: overriding(taken.options, { limiter: undefined }) };
}

function mapAll(given: readonly unknown[], work: (taken: Taken) => Promise<unknown>): Promise<unknown> {
  const [shape, source, options] = startsWithShape(given) ? given : [undefined, ...given];
  const itself = (element: unknown): unknown => element;
  return withSource(
    [shape as Foldable | undefined, source, itself, options],
    (taken) => work(awaiting(taken)),
    toRebuild,
  );
}

/**
 * `Promise.all` for any Source. Each position of a tuple or record keeps its own type. Promises in a container are
 * already running, so `concurrency` holds back only a source that makes them as it is pulled.
 *
 * It takes `(source, options?)` or `(shape, source, options?)`. With a shape, the types are those of `sequence`.
 *
 * @example
 * await all({ user: Promise.resolve("Ada"), visits: 3 });
 * // => { user: "Ada", visits: 3 }
 * await all(focus(arrays, "user"), [{ user: Promise.resolve("Ada") }]);
 * // => [{ user: "Ada" }]
 */
export function all<S extends ReadySource, Z = unknown, D extends ShapeIn<Z>["Accepts"] = ShapeIn<Z>["Accepts"]>(
  sourceOrShape: S | TupleHint | ShapeArgument<Z>,
  optionsOrSource?: IfShape<Z, Fitting<ShapeIn<Z>, D> & Rebuilding<S>, SourceOptions<AsyncOptions, S>> | TupleHint,
  options?: IfShape<Z, ShapeOptions<AsyncOptions, ShapeIn<Z>, D>, undefined>,
): Promise<IfShape<Z, Sequenced<ShapeIn<Z>, PromiseEffect, D>, AllAwaited<S>>>;
export function all(...given: unknown[]): Promise<unknown> {
  return mapAll(given, mapTaken);
}

/**
 * `Promise.allSettled` for any Source. It rejects only for an abort, a mistake, or a source that fails. It takes a
 * shape first, as {@link all} does.
 *
 * @example
 * await allSettled({ a: Promise.reject("no") });
 * // => { a: { status: "rejected", reason: "no" } }
 */
export function allSettled<S extends ReadySource, Z = unknown, D extends ShapeIn<Z>["Accepts"] = ShapeIn<Z>["Accepts"]>(
  sourceOrShape: S | TupleHint | ShapeArgument<Z>,
  optionsOrSource?:
    | IfShape<
        Z,
        Fitting<ShapeIn<Z>, D> & Rebuilding<S> & HoldingSettled<(Z & { holds: unknown })["holds"]>,
        SourceOptions<AsyncOptions, S>
      >
    | TupleHint,
  options?: IfShape<Z, ShapeOptions<AsyncOptions, ShapeIn<Z>, D>, undefined>,
): Promise<IfShape<Z, Sequenced<ShapeIn<Z>, SettlingEffect, D>, AllSettled<S>>>;
export function allSettled(...given: unknown[]): Promise<unknown> {
  return mapAll(given, (taken) =>
    mapTaken({ ...taken, f: settling(taken.f), options: settlingOptions(taken.options) }),
  );
}
