import type { PresentValue } from "@wend/core";
import { none, type Option, some } from "@wend/kernel";
import { checkOption } from "./options.js";
import { isSome } from "./read-option.js";

/**
 * Changes an Option's value, if it has one.
 *
 * @example
 * mapOption(some(1), (n) => n + 1); // => some(2)
 */
export function mapOption<A, B>(option: Option<A>, f: (value: A) => B): Option<B> {
  return isSome(option) ? some(f(option.value)) : none;
}

/**
 * Goes on with an Option's value, if it has one.
 *
 * @example
 * flatMapOption(some([7]), (list) => fromNullable(list[0])); // => some(7)
 */
export function flatMapOption<A, R extends Option<unknown>>(
  option: Option<A>,
  f: (value: A) => R,
): Option<PresentValue<R>>;
export function flatMapOption(option: Option<unknown>, f: (value: unknown) => Option<unknown>): Option<unknown> {
  return isSome(option) ? checkOption(f(option.value)) : none;
}

/** The Option inside an Option. */
export function flattenOption<R extends Option<unknown>>(option: Option<R>): Option<PresentValue<R>> {
  return flatMapOption(option, (inner) => inner);
}

/**
 * The first Option if it holds a value, or else what `fallback` gives, which is called only then.
 *
 * @example
 * recoverOption(none, () => some(2)); // => some(2)
 */
export function recoverOption<A, B>(option: Option<A>, fallback: () => Option<B>): Option<A | B> {
  return isSome(option) ? option : checkOption(fallback());
}

/**
 * Combines two Options' values if both have one, and otherwise keeps whichever has.
 *
 * @example
 * mergeOptions(some(1), some(2), Math.max); // => some(2)
 * mergeOptions(some(1), none, Math.max); // => some(1)
 */
export function mergeOptions<A>(first: Option<A>, second: Option<A>, combine: (first: A, second: A) => A): Option<A> {
  if (!isSome(second)) return checkOption(first);
  return isSome(first) ? some(combine(first.value, second.value)) : second;
}
