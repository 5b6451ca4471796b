import type { LookUp, Skipped, SomeLookUp } from "./look-up-type.js";
import type { At, Held, KeyIn, NameIn, ObjectIn } from "./parts.js";

/** Tells a call of `lookUp` which object its field is on, so that a function as `from` needs no annotation. */
export type Reads<O> = {
  readonly "~reads": O;
};

/** A {@link Reads} under every name, at every depth. It works while `S` is still being inferred. */
type Hints<S> = { [N in keyof ObjectIn<S>]: Reads<ObjectIn<S>> | Hints<At<ObjectIn<S>, N>> };

/** What a lookUp must be to fit. It is compared by assignment, which a type parameter passes by its constraint. */
type Fits<From, Key> = {
  readonly "~lookUp": { readonly from: From; readonly takes: (key: Key) => void };
};

type FittingFrom<O, N, Given> = Given extends undefined
  ? ByVerdict<HasName<O, N>, undefined, "without from, the field must hold the key">
  : Given extends PropertyKey
    ? keyof O | NameIn<O>
    : Given extends readonly unknown[]
      ? readonly (keyof O | NameIn<O>)[]
      : (object: O) => unknown;

type HasName<O, N> = O extends unknown ? (N extends NameIn<O> ? "yes" : "no") : never;

type IsObject<V> = V extends object ? "yes" : unknown extends V ? "yes" : "no";

/** `Yes` if any member says so. A choice by index, unlike a conditional type, is made for a type parameter too. */
type ByVerdict<Verdict extends "yes" | "no", Yes, No> =
  { yes: Yes; no: unknown }[Verdict & "yes"] | ("yes" extends Verdict ? never : No);

type Keys<V, Drops> = [Drops] extends [true] ? KeysToDrop<V> : KeyIn<V>;

type KeysToDrop<V> = V extends readonly unknown[] | null | undefined
  ? KeyIn<V>
  : unknown extends V
    ? never
    : { 'missing: "drop" needs an array of keys': V };

/** A column of an unknown type is not checked. */
type KeyOfColumns<O, From, Drops> = [Drops] extends [true]
  ? { 'missing: "drop" needs an array of keys': From }
  : { -readonly [I in keyof From]: unknown extends At<O, From[I]> ? never : NonNullable<At<O, From[I]>> };

type Entry<O, N, E> =
  E extends LookUp<infer Given, never, unknown, infer Drops>
    ? Fits<
        FittingFrom<O, N, Given>,
        Given extends readonly unknown[] ? KeyOfColumns<O, Given, Drops> : Keys<Held<O, N, Given>, Drops>
      >
    : E extends Skipped
      ? E
      : E extends string | number | boolean | null | readonly unknown[] | ((...all: never) => unknown)
        ? SomeLookUp
        : ByVerdict<
            IsObject<ObjectIn<At<O, N>>>,
            Checked<ObjectIn<At<O, N>>, E>,
            "the data has no object under this name"
          >;

/** What each entry of `D` must be to apply to objects `O`, so that a mistake is reported at its own entry. */
type Checked<O, D> = { [N in keyof D]: Entry<O, N, D[N]> };

/** Description `D` as an argument: it must fit `S`. The second branch is never taken, and only guides inference. */
export type Describing<S, D> = [D] extends [unknown]
  ? D & NoInfer<object & Checked<ObjectIn<S>, D>>
  : NoInfer<Hints<S>>;
