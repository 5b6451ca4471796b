import type { HKT, Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from "fp-ts/HKT.js";

// fp-ts has a family of types for each number of parameters. These treat them all as having four.

/** What every fp-ts instance has. */
export interface Instance {
  readonly URI: unknown;
}

type ByURI<U, S, R, E, A> = U extends URIS4
  ? Kind4<U, S, R, E, A>
  : U extends URIS3
    ? Kind3<U, R, E, A>
    : U extends URIS2
      ? Kind2<U, E, A>
      : U extends URIS
        ? Kind<U, A>
        : HKT<U, A>;

/** The type of instance `I`. An instance with an `_E` has fixed that parameter. */
type Of<I extends Instance, S, R, E, A> = ByURI<I["URI"], S, R, I extends { readonly _E: infer Fixed } ? Fixed : E, A>;

type Bounds<I extends Instance, A> = Of<I, unknown, never, unknown, A> | Of<I, unknown, never, never, A>;

/** Every value of the type of `I` that holds an `A`. A type with an invariant parameter, as State has, has no bound. */
export type Widest<I extends Instance, A> = Of<I, 0, 0, 0, 0> extends Bounds<I, 0> ? Bounds<I, A> : unknown;

/** The value inside `X`. */
export type Inside<I extends Instance, X> = [X] extends [Of<I, infer _S, infer _R, infer _E, infer A>]
  ? [X] extends [Of<I, _S, _R, _E, never>]
    ? never
    : A
  : never;

/** `X` with a `B` inside. A parameter that `X` leaves open is `never`, if that fits. */
export type Replaced<I extends Instance, X, B> = [X] extends [never]
  ? Of<I, unknown, unknown, Of<I, 0, 0, never, 0> extends Of<I, 0, 0, 0, 0> ? never : unknown, B>
  : [X] extends [Of<I, infer S, infer R, infer E, infer A>]
    ? Of<
        I,
        S,
        R,
        Of<I, S, R, never, A> extends Of<I, S, R, E, A> ? ([X] extends [Of<I, S, R, never, A>] ? never : E) : E,
        B
      >
    : never;
