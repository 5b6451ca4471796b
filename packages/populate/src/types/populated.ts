import type { LookUp, Skipped, SomeLookUp } from "./look-up-type.js";
import type { At, Held } from "./parts.js";

type ForKey<Key, Value> = Key extends null | undefined ? null : Value;

/** What a field gets, where its object holds a `V`: a key, an array of keys, or neither. */
type ForHeld<V, Value, Drops> = unknown extends V
  ? Value | null
  : V extends readonly unknown[]
    ? [Drops] extends [true]
      ? ForKey<V[number], Value>[]
      : { -readonly [I in keyof V]: ForKey<V[I], Value> }
    : ForKey<V, Value>;

/** What a field gets, where the columns of its key hold `V`s. */
type ForColumns<V, Value> = Value | (unknown extends V ? null : V extends null | undefined ? null : never);

type Field<O, N, L> =
  L extends LookUp<infer From, never, infer Value, infer Drops>
    ? From extends readonly (infer Column)[]
      ? ForColumns<At<O, Column>, Value>
      : ForHeld<Held<O, N, From>, Value, Drops>
    : never;

// A description that depends on a condition is a union, or has entries that are unions.

/** The names that description `D` may have. */
export type NameOf<D> = D extends object ? keyof D : never;

/** What `D` may have under a name. It is `undefined` where it has nothing. */
type EntryOf<D, N> = D extends object ? (N extends keyof D ? D[N] : undefined) : undefined;

/** The names under which `D` always has a lookUp. */
type Always<D, N = NameOf<D>> = N extends PropertyKey ? (EntryOf<D, N> extends SomeLookUp ? N : never) : never;

/** The names under which `D` may have a lookUp. */
type Sometimes<D, N = NameOf<D>> = N extends PropertyKey
  ? [Extract<EntryOf<D, N>, SomeLookUp>] extends [never]
    ? never
    : N
  : never;

/** What becomes of a property that holds a `V`, under the entries `E` that are no lookUps. */
type Entered<V, E> = [E] extends [Skipped] ? V : Populated<V, E>;

type Kept<O, D, Replaced> = {
  [N in keyof O as N extends Replaced ? never : N]: N extends NameOf<D>
    ? Entered<O[N], Exclude<EntryOf<D, N>, SomeLookUp>> | Field<O, N, EntryOf<D, N>>
    : O[N];
};

type Added<O, D> = { [N in Always<D>]: Field<O, N, EntryOf<D, N>> } & {
  [N in Exclude<Sometimes<D>, Always<D> | keyof O>]?: Field<O, N, EntryOf<D, N>>;
};

/** The names that an array has beside its elements and the methods of all arrays. */
type BesideElements<S> = Exclude<keyof S, keyof unknown[] | `${number}`>;

/** Data `S` with the fields that description `D` adds. */
export type Populated<S, D> = S extends readonly (infer E)[]
  ? // An array type is worked out lazily, which a mapped one is not, so an array may hold itself.
    E[] extends S
    ? S extends unknown[]
      ? Populated<E, D>[]
      : readonly Populated<E, D>[]
    : [BesideElements<S>] extends [never]
      ? { [I in keyof S]: Populated<S[I], D> }
      : Populated<E, D>[] & Pick<S, BesideElements<S>>
  : S extends object
    ? Kept<S, D, Always<D>> & Added<S, D> extends infer Whole
      ? { [N in keyof Whole]: Whole[N] }
      : never
    : NoInfer<S>;
