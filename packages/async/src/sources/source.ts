import { arrays } from "@wend/array";
import type { Filterable } from "@wend/core";
import { iterables } from "@wend/iterable";
import { MismatchError } from "@wend/kernel";
import { maps, sets } from "@wend/map";
import { type RecordKey, type RecordValue, records } from "@wend/record";
import type { AsyncContext } from "../scheduler/options.js";
import { type ItemOf, isAsyncSource, type Pullable } from "./iterator-of.js";

/** What the plain entry points take: an array, tuple, Map, Set, record, iterable, async iterable or stream. */
export type Source = object | Iterable<unknown>;

/** The elements of a Source. */
export type SourceElement<S> =
  S extends ReadonlyMap<unknown, infer A> ? A : S extends Pullable ? ItemOf<S> : RecordValue<S>;

/** The keys of a Source. */
export type SourceKey<S> = S extends ReadonlyMap<infer K, unknown> ? K : S extends Pullable ? number : RecordKey<S>;

/** The same kind of Source with elements of type `B`. An iterable of no other kind becomes an array. */
export type SameKind<S, B> = S extends readonly unknown[]
  ? { -readonly [K in keyof S]: B }
  : S extends ReadonlyMap<infer K, unknown>
    ? Map<K, B>
    : S extends ReadonlySet<unknown>
      ? Set<B>
      : S extends Pullable
        ? B[]
        : { -readonly [K in keyof S]: B };

/** A callback that gets each element of Source `S`, its key, and a signal. */
export type SourceVisitor<S, R> = (element: SourceElement<S>, key: SourceKey<S>, context: AsyncContext) => R;

/** @internal The shape of a source that can be read at once, or `undefined` for one that must be pulled. */
export function shapeOf(source: unknown): Filterable | undefined {
  if (Array.isArray(source)) return arrays;
  if (isAsyncSource(source)) return undefined;
  const { [Symbol.toStringTag]: tag, [Symbol.iterator]: iterator } = Object(source);
  if (iterator)
    return tag === "Map" ? maps : tag === "Set" ? sets : iterables.pull?.(source as []) ? undefined : iterables;
  if (typeof source === "object" && source && tag !== "Promise") return records;
  throw new MismatchError("an array, Map, Set, record, iterable or stream", source);
}
