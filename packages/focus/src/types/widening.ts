export type Callable = (...parameters: never[]) => unknown;

/** `A` as the compiler infers it from an expression: with arrays for tuples and, if `Wide`, `string` for `"a"`. */
type Inferred<A, Wide> = A extends Callable
  ? A
  : A extends readonly (infer Item)[]
    ? readonly Inferred<Item, Wide>[]
    : A extends object
      ? { [K in keyof A]: Inferred<A[K], Wide> }
      : Wide extends true
        ? Primitive<A>
        : A;

type Primitive<A> = A extends string ? string : A extends number ? number : A extends boolean ? boolean : A;

/** `B` without the types that may be widened literals. */
type Certain<B> = unknown extends B ? B : boolean extends B ? CertainMember<Exclude<B, boolean>> : CertainMember<B>;

type CertainMember<B> = B extends Callable
  ? B
  : B extends readonly (infer Item)[]
    ? readonly Certain<Item>[]
    : B extends object
      ? { [K in keyof B]: Certain<B[K]> }
      : B extends string | number
        ? Primitive<B> extends B
          ? never
          : B
        : B;

/**
 * Whether a callback whose result is inferred as a `B` gives an `A`. The compiler widens `{ type: "image" }` to
 * `{ type: string }` there, so that counts, and `{ type: "text" }` does not. Arrays are compared since a test of tuples
 * that hold a type parameter is put off.
 */
export type Gives<B, A> = B[] extends A[]
  ? true
  : B[] extends Inferred<A, true>[]
    ? Certain<B>[] extends Inferred<A, false>[]
      ? true
      : false
    : false;
