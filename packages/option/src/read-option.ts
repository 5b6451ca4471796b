import { AbsentError, type None, type Option, type Some } from "@wend/kernel";
import { checkOption } from "./options.js";

/** Tells whether an Option holds a value. */
export function isSome<A>(option: Option<A>): option is Some<A> {
  return checkOption(option).some;
}

/** Tells whether an Option holds nothing. */
export function isNone(option: Option<unknown>): option is None {
  return !isSome(option);
}

/**
 * Calls one function or the other, by whether the Option holds a value.
 *
 * @example
 * matchOption(some(2), (n) => `got ${n}`, () => "nothing"); // => "got 2"
 */
export function matchOption<A, B, C>(option: Option<A>, onSome: (value: A) => B, onNone: () => C): B | C {
  return isSome(option) ? onSome(option.value) : onNone();
}

/**
 * An Option's value, or `fallback`.
 *
 * @example
 * optionOr(none, 0); // => 0
 */
export function optionOr<A, B>(option: Option<A>, fallback: B): A | B {
  return isSome(option) ? option.value : fallback;
}

/** An Option's value, or what `fallback` gives, which is called only then. */
export function optionOrElse<A, B>(option: Option<A>, fallback: () => B): A | B {
  return isSome(option) ? option.value : fallback();
}

/** An Option's value. If it has none, this throws an AbsentError with the given message and cause. */
export function optionOrThrow<A>(
  option: Option<A>,
  details: { readonly message?: string; readonly cause?: unknown } = {},
): A {
  if (isSome(option)) return option.value;
  throw new AbsentError(details.message ?? "Expected an Option with a value, got none", details);
}
