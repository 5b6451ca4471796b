/** Tells a loop to go on with `value`. */
export interface Proceed<A> {
  readonly done: false;
  readonly value: A;
}

/** Tells a loop to end with `value`. */
export interface Stop<B> {
  readonly done: true;
  readonly value: B;
}

/** What one turn of a stoppable loop decides: go on with an `A`, or end with a `B`. */
export type Step<A, B> = Proceed<A> | Stop<B>;

/**
 * Tells a loop to go on with `value`.
 *
 * @example
 * proceed(1); // => { done: false, value: 1 }
 */
export function proceed<A>(value: A): Proceed<A> {
  return { done: false, value };
}

/**
 * Tells a loop to end with `value`.
 *
 * @example
 * stop("found"); // => { done: true, value: "found" }
 */
export function stop<B>(value: B): Stop<B> {
  return { done: true, value };
}
