import type { AsyncContext, OptionsFor } from "@wend/quota";
import type { RecordKey, RecordValue, SameKeys, SomeKeys } from "@wend/record";
import type { ItemOf, Pullable } from "./iterator-of.js";

/** What the plain entry points take: an array, tuple, Map, Set, record, iterable, async iterable or stream. */
export type Source = object | Iterable<unknown>;

/** Anything but a function. */
type NotCallable = PropertyKey | bigint | boolean | null | undefined | (object & { readonly apply?: undefined });

/**
 * A Source that is not a promise or another thenable, whose await was forgotten. An object literal is always a record,
 * whatever it holds under `then`.
 */
export type ReadySource = Pullable | { readonly [key: string]: unknown } | (object & { readonly then?: NotCallable });

/** A ReadonlyMap, by only the members that make a source run as one. It does not vary with the compiler's `lib`. */
export interface MapLike<K, A> extends CollectionLike<[K, A]> {
  get(key: never): unknown;
  entries(): Iterable<[K, A]>;
}

/** A ReadonlySet, by only the members that make a source run as one. */
export interface CollectionLike<A> extends Iterable<A> {
  readonly size: number;
  has(key: never): boolean;
  keys(): Iterable<unknown>;
  values(): Iterable<unknown>;
  forEach(f: never): unknown;
  readonly indexOf?: never;
}

/**
 * `Known` if `S` is certainly a record, else `unknown`. A conditional type on a generic source such as `Record<K, A>`
 * stays unresolved, and this one, which tests `S` inside an object, does not.
 */
export type IfRecord<S, Known> = { source: S } extends {
  source: {
    readonly [key: string]: unknown;
    readonly [Symbol.iterator]?: never;
    readonly [Symbol.asyncIterator]?: never;
    readonly getReader?: never;
  };
}
  ? Known
  : unknown;

/** The elements of a Source. */
export type SourceElement<S> =
  S extends MapLike<unknown, infer A> ? A : S extends Pullable ? ItemOf<S> : RecordValue<S>;

/** The keys of a Source. */
export type SourceKey<S> = S extends MapLike<infer K, unknown> ? K : S extends Pullable ? number : RecordKey<S>;

/**
 * `ByPosition`, a type mapped over array `S`, if `S` is a plain array or a tuple. Over one with more members, such as a
 * driver's `User[] & { count: number }`, that would replace `map` and `length` too. Its result is a plain `B[]`.
 */
export type ArrayFrom<S, ByPosition, B> = { [K in keyof S]: 0 } extends readonly unknown[] ? ByPosition : B[];

/** The same kind of Source with elements of type `B`. An iterable of no other kind becomes an array. */
export type SameKind<S, B> = S extends readonly unknown[]
  ? ArrayFrom<S, { -readonly [K in keyof S]: B }, B>
  : S extends MapLike<infer K, unknown>
    ? Map<K, B>
    : S extends CollectionLike<unknown>
      ? Set<B>
      : S extends Pullable
        ? B[]
        : SameKeys<S, B>;

/** A callback that gets each element of Source `S`, its key, and a signal. */
export type SourceVisitor<S, R> = (element: SourceElement<S>, key: SourceKey<S>, context: AsyncContext) => R;

/** A SourceVisitor as the entry points take it: it also knows the elements of a generic record. */
export type ElementVisitor<S, R> = (
  element: SourceElement<S> & IfRecord<S, RecordValue<S>>,
  key: SourceKey<S>,
  context: AsyncContext,
) => R;

/** Options `O` of work on the elements of Source `S`. */
export type SourceOptions<O, S> = OptionsFor<
  O,
  SourceElement<S> & IfRecord<S, RecordValue<S>>,
  SourceKey<S> & Unchecked<S>
>;

/**
 * `S` if it is `any`, and else `unknown`. The compiler replaces `S` with `any` when it compares overloads. Without
 * this, an overload would then not fit its own options or result, and its function could not be wrapped.
 */
export type Unchecked<S> = 0 extends 1 & S ? S : unknown;

/** SameKind as the entry points give it: it also knows that a generic record stays one. */
export type Mapped<S, B> = SameKind<S, B> & IfRecord<S, SameKeys<S, B>>;

/** Some of the keys of Source `S`, in the same kind of container, with a `B` for each. */
export type SubsetOf<S, B> = S extends readonly unknown[] ? B[] : S extends Pullable ? SameKind<S, B> : SomeKeys<S, B>;
