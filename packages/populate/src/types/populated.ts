import type { LookUp, SomeLookUp } from "./look-up-type.js";
import type { Held } from "./parts.js";

type ForKey<Key, Value> = Key extends null | undefined ? null : Value;

/** What a field gets, where its object holds a `V`: a key, an array of keys, or neither. */
type ForHeld<V, Value, Drops> = unknown extends V
  ? Value | null
  : V extends readonly unknown[]
    ? [Drops] extends [true]
      ? ForKey<V[number], Value>[]
      : { -readonly [I in keyof V]: ForKey<V[I], Value> }
    : ForKey<V, Value>;

type Field<O, N, L> =
  L extends LookUp<infer From, never, infer Value, infer Drops> ? ForHeld<Held<O, N, From>, Value, Drops> : never;

type FieldName<D> = { [N in keyof D]: D[N] extends SomeLookUp ? N : never }[keyof D];

type Kept<O, D, Names> = {
  [N in keyof O as N extends Names ? never : N]: N extends keyof D ? Populated<O[N], D[N]> : O[N];
};

/** Data `S` with the fields that description `D` adds. */
export type Populated<S, D> = S extends readonly (infer E)[]
  ? // An array type is worked out lazily, which a mapped one is not, so an array may hold itself.
    E[] extends S
    ? S extends unknown[]
      ? Populated<E, D>[]
      : readonly Populated<E, D>[]
    : { [I in keyof S]: Populated<S[I], D> }
  : S extends object
    ? Kept<S, D, FieldName<D>> & { [N in FieldName<D>]: Field<S, N, D[N]> } extends infer Whole
      ? { [N in keyof Whole]: Whole[N] }
      : never
    : NoInfer<S>;
