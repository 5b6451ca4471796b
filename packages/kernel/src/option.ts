/** An Option that holds a value. */
export interface Some<A> {
  readonly some: true;
  readonly value: A;
}

/** An Option that holds nothing. */
export interface None {
  readonly some: false;
}

/** A value that may be absent. Unlike `A | undefined`, it can hold `undefined`. */
export type Option<A> = Some<A> | None;

/**
 * Makes an Option that holds `value`.
 *
 * @example
 * some(1); // => { some: true, value: 1 }
 */
export function some<A>(value: A): Some<A> {
  return { some: true, value };
}

/** The Option that holds nothing. Test for it with `!option.some`: a copy is not `===` to it. */
export const none: None = /* @__PURE__ */ Object.freeze({ some: false });

/** Tells whether any value is an Option. */
export function isOption(value: unknown): value is Option<unknown> {
  const flag = (value as Option<unknown> | undefined)?.some;
  return flag === true ? "value" in (value as object) : flag === false;
}
