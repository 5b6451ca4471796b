import type { At, Overlaps, RequiredKey } from "./properties.js";

/** The type of an object literal. A value typed by an interface or a class is not one. */
export type Literal = { readonly [key: PropertyKey]: unknown };

/** What a pattern may hold for a property of type `V`, besides such a value. */
type StandIn<V> = V extends string ? RegExp : V extends object ? Pattern<V> : never;

/** Some of the properties of an `A`. A plain object in it is a pattern too, and a RegExp tests a string. */
export type Pattern<A> = { readonly [K in keyof A]?: A[K] | NoInfer<StandIn<A[K]>> };

/** Whether every `A` has one and the same value under `K`. */
type IsTag<A, K extends keyof A> = [IsSingle<A[K]>, IsUnit<A[K]>] extends [true, true] ? true : false;

/** A {@link Pattern} that every `A` matches, since it holds only such properties as `type: "image"`. */
export type Tags<A> = Pattern<A> & NoInfer<{ readonly [K in keyof A]?: IsTag<A, K> extends true ? A[K] : never }>;

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Whether a value of type `Found` can match `Wanted`, which is a pattern or a value in one. */
type Admits<Found, Wanted> = unknown extends Found | Wanted
  ? true
  : Wanted extends Found
    ? true
    : MemberAdmits<Found, Wanted>;

type MemberAdmits<Found, Wanted> = Found extends Wanted
  ? true
  : Found extends Primitive
    ? Wanted extends RegExp
      ? Found extends string
        ? true
        : false
      : Wanted extends Primitive
        ? [Found & Wanted] extends [never]
          ? false
          : true
        : false
    : Wanted extends Primitive
      ? false
      : AdmitsObject<Found, Wanted>;

type AdmitsObject<Found, Wanted> = [keyof Found] extends [never]
  ? true
  : Wanted extends Literal
    ? [Unmatched<Found, Wanted>] extends [never]
      ? true
      : false
    : Wanted extends readonly unknown[]
      ? false
      : Overlaps<Found, Wanted>;

/** What is read under `K` in the members of `S`. It is `undefined` where the property is missing. */
type Read<S, K> = [At<S, K>] extends [never] ? undefined : At<S, K>;

/** The keys of pattern `P` whose values no `S` has. */
export type Unmatched<S, P, K = RequiredKey<P>> = K extends keyof P
  ? true extends Admits<Read<S, K>, P[K]>
    ? never
    : K
  : never;

/** Whether `V` is no union. */
export type IsSingle<V, All = V> = V extends unknown ? ([All] extends [V] ? true : false) : never;

/** Whether `V`, which is no union, is the type of exactly one value. */
export type IsUnit<V> = V extends boolean | null | undefined
  ? true
  : V extends PropertyKey | bigint
    ? Record<never, never> extends Record<V extends bigint ? `${V}` : V & PropertyKey, true>
      ? false
      : true
    : false;

/** What is sure to match `Wanted`: nothing, unless its type says which values it holds. */
type Sure<Wanted> =
  IsSingle<Wanted> extends true
    ? Wanted extends Literal
      ? { readonly [K in keyof Wanted]-?: Sure<Wanted[K]> } & object
      : IsUnit<Wanted> extends true
        ? Wanted
        : never
    : never;

/** `Wanted` with a `Text` for each RegExp and nothing else, or `unknown` if it has no RegExp. */
type Tested<Wanted, Text> = 0 extends 1 & Wanted
  ? unknown
  : [Wanted] extends [RegExp]
    ? Text
    : [Wanted] extends [Literal]
      ? [keyof TestedProperties<Wanted, Text>] extends [never]
        ? unknown
        : TestedProperties<Wanted, Text>
      : unknown;

type TestedProperties<P, Text> = {
  -readonly [K in RequiredKey<P> & keyof P as unknown extends Tested<P[K], Text> ? never : K]: Tested<P[K], Text>;
} & {};

/** The type of any value that matches `Wanted`. */
type Described<Wanted> = Wanted extends RegExp
  ? string
  : Wanted extends Literal
    ? { [K in keyof Wanted]: Described<Wanted[K]> }
    : Wanted;

/** `Described`, with `string` for a literal string and so on, as a variable would be typed. */
export type Widened<Wanted> = Wanted extends RegExp | string
  ? string
  : Wanted extends number
    ? number
    : Wanted extends boolean
      ? boolean
      : Wanted extends Literal
        ? { -readonly [K in keyof Wanted]: Widened<Wanted[K]> }
        : Wanted;

/** The members of `S` that can match pattern `P`. A property that a RegExp has tested is a string in them. */
export type MatchedBy<P, S> = S extends unknown
  ? [keyof S] extends [never]
    ? S extends null | undefined
      ? never
      : S & Described<P>
    : S extends object
      ? true extends Admits<S, P>
        ? S extends Tested<P, string | RegExp>
          ? S
          : S & Tested<P, string>
        : never
      : never
  : never;

/** The members of `S` that can fail to match pattern `P`. */
export type MissedBy<P, S> = Exclude<S, Sure<P>>;
