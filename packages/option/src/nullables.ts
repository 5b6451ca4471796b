import { defineAtMostOne, type Joinable, type Shape, type Traversable } from "@wend/core";
import { none, type Option, some } from "@wend/kernel";

/** The types of {@link nullables}. */
export interface NullableShape extends Shape {
  Element: NonNullable<this["Source"]>;
  Key: 0;
  Rebuilt: this["Item"] | Extract<this["Source"], null | undefined>;
}

/**
 * Turns `null` and `undefined` into `none`, and any other value into an Option of it.
 *
 * @example
 * fromNullable(0); // => some(0)
 */
export function fromNullable<A>(value: A): Option<NonNullable<A>> {
  return value === null || value === undefined ? none : some(value);
}

/** An Option's value, or `null`. */
export function toNullable<A>(option: Option<A>): A | null {
  return option.some ? option.value : null;
}

/** An Option's value, or `undefined`. */
export function toUndefined<A>(option: Option<A>): A | undefined {
  return option.some ? option.value : undefined;
}

/**
 * A value that may be `null` or `undefined`, which are kept as they are. A callback that gives one of them empties
 * the container, so the composition law holds only for callbacks that do not.
 *
 * @example
 * map(nest(arrays, nullables), [1, null, undefined], (n) => n + 1);
 * // => [2, null, undefined]
 */
export const nullables: Traversable<NullableShape> & Joinable = /* @__PURE__ */ defineAtMostOne<NullableShape>({
  element: fromNullable,
  full: (value) => value,
  empty: (source) => () => source,
});
