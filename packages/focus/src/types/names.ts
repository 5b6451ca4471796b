import type { IsSingle, IsUnit } from "./patterns.js";
import type { Names } from "./properties.js";

/** A key, with its twin as text or as a number. */
type Spellings<K> = K extends `${infer N extends number}` ? K | N : Names<K>;

/** The keys that a list is sure to hold. One that is no tuple may hold none. */
export type SureKeys<List> = List extends readonly [infer First, ...infer Rest]
  ? ([IsSingle<First>, IsUnit<First>] extends [true, true] ? First : never) | SureKeys<Rest>
  : never;

/** The keys that a name may match. */
type Reach<Name> = Name extends RegExp ? string : string extends Name ? string | number : Spellings<Name>;

/** Whether the `List` given to `named` matches key `K`. It is `boolean` if the types do not tell. */
export type IsNamed<List, K> = [K] extends [never]
  ? false
  : [K] extends [Spellings<SureKeys<List>>]
    ? true
    : [K & Reach<List[number & keyof List]>] extends [never]
      ? false
      : boolean;

type IfNamed<List, K, V> = true extends IsNamed<List, K> ? V : never;

/** The values directly inside an `S` whose keys a `List` of names may match. */
export type NamedIn<S, List> = unknown extends S
  ? S
  : S extends readonly (infer V)[]
    ? IfNamed<List, number, V>
    : S extends ReadonlyMap<infer K, infer V>
      ? IfNamed<List, K, V>
      : S extends object
        ? ValuesOf<{ [K in keyof S as IfNamed<List, K, K>]: S[K] }>
        : never;

type ValuesOf<S> = S[keyof S];
