// Each of these distributes over its first argument. Of a type parameter, the compiler then reads the constraint.

/** The objects that a description of `S` applies to: arrays are passed through, and null is left alone. */
export type ObjectIn<S, Seen = never> = S extends readonly (infer E)[]
  ? S extends Seen
    ? never
    : ObjectIn<E, Seen | S>
  : S extends null | undefined
    ? never
    : S;

/** The properties that any member of `O` has. */
export type NameIn<O> = O extends object ? keyof O : unknown extends O ? PropertyKey : never;

/** Property `N` of `O`, which is `undefined` for a member that lacks it. */
export type At<O, N> = O extends object ? (N extends keyof O ? O[N] : undefined) : unknown extends O ? O : never;

/** The keys that are asked for, where an object holds a `V`. */
export type KeyIn<V> = V extends readonly (infer E)[]
  ? unknown extends E
    ? never
    : NonNullable<E>
  : V extends null | undefined
    ? never
    : unknown extends V
      ? never
      : V;

/** What the field `N` of `O` finds at `From`. */
export type Held<O, N, From> = From extends (object: never) => infer V ? V : At<O, From extends undefined ? N : From>;

/** The key that the properties `From` of `O` make, where none of them is null. */
export type Columns<O, From> = {
  -readonly [I in keyof From]: unknown extends At<O, From[I]> ? unknown : NonNullable<At<O, From[I]>>;
};
