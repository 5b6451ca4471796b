// When a call fits no overload, the compiler prints each one that takes that many arguments, and three arguments may be
// `(shape, source, f)` or `(source, f, options)`. With these types the overload that is not meant takes another number,
// so only the error of the other is printed.

/** In a union with a parameter's type, it infers the type of the `Argument`, and then is `never`. */
export type Noting<Argument> = Extract<Argument, never>;

/**
 * A rest parameter: `[options?: O]` if the `Argument` is `Expected` or was not inferred, and else `Otherwise`. It is
 * read from an object, so that any branch will do while `Argument` is a type parameter. The last branch is never taken,
 * and only lets such a call spread an array.
 */
type OptionsIf<Argument, Expected, O, Otherwise> = (unknown extends Argument
  ? { rest: [options?: O] }
  : [Argument] extends [Expected]
    ? { rest: [options?: O] }
    : [Argument] extends [unknown]
      ? { rest: Otherwise }
      : { rest: (O | undefined)[] })["rest"];

/**
 * The options of an overload that takes a shape. `AfterShape<typeof arrays, O>` is `[options?: O]`, and
 * `AfterShape<number[], O>` is `[options: O]`, which a call with three arguments does not fit.
 */
export type AfterShape<First, O> = OptionsIf<First, { walk: unknown }, O, [options: O]>;

/**
 * The options of an overload that takes no shape. `AfterSource<number[], () => 1, O>` is `[options?: O]`, and
 * `AfterSource<typeof arrays, number[], O>` is `[]`, which a call with three arguments does not fit.
 *
 * `Second` is one more type parameter. So this is only for an overload that then still has fewer than the one that
 * takes a shape, or `typeof f<T, S>` would mean both.
 */
export type AfterSource<S, Second, O> = OptionsIf<
  Second,
  (...all: never) => unknown,
  O,
  [S] extends [{ walk: unknown }] ? [] : [options?: O]
>;
