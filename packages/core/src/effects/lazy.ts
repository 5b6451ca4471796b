import { MismatchError } from "@wend/kernel";
import type { Expectation, Monad } from "../classes/applicative.js";
import type { Effect } from "../classes/effect.js";
import { defineMonad, loopByFlatMap } from "../define/define-monad.js";

/** A computation that has not run yet, and that can nest to any depth. Run it with {@link force}. */
export type Lazy<A> =
  | { readonly lazy: "done"; readonly value: A }
  | { readonly lazy: "chain"; readonly first: Lazy<unknown>; readonly next: (value: unknown) => Lazy<A> };

/** The value of a Lazy. */
export type LazyValue<R> = R extends { readonly lazy: "done"; readonly value: infer A } ? A : never;

/** The types of {@link lazily}. */
export interface LazyEffect extends Effect {
  Accepts: Lazy<this["Item"]>;
  Context: undefined;
  Value: LazyValue<this["Source"]>;
  Wrapped: Lazy<this["Item"]>;
}

const expects: Expectation = { name: "a Lazy", test: (result) => typeof Object(result).lazy === "string" };

/** @internal */
export function done<A>(value: A): Lazy<A> {
  return { lazy: "done", value };
}

function chain<A>(first: Lazy<unknown>, next: (value: unknown) => Lazy<A>): Lazy<A> {
  return { lazy: "chain", first, next };
}

/**
 * Puts off making a Lazy until it is forced, which turns recursion into a loop.
 *
 * @example
 * const depth = (n: number): Lazy<number> =>
 *   n
 *     ? lazily.map(
 *         defer(() => depth(n - 1)),
 *         (d) => d + 1,
 *       )
 *     : lazily.of(0);
 * force(depth(100_000)); // => 100_000
 */
export function defer<A>(make: () => Lazy<A>): Lazy<A> {
  return chain(done(undefined), () => make());
}

/** Runs a Lazy in constant stack. Nothing is remembered: forcing it again runs it again. */
export function force<A>(lazy: Lazy<A>): A {
  const pending: ((value: unknown) => Lazy<unknown>)[] = [];
  let current: Lazy<unknown> = lazy;
  for (;;) {
    if (current?.lazy === "chain") {
      pending.push(current.next);
      current = current.first;
    } else if (current?.lazy === "done") {
      const next = pending.pop();
      if (!next) return current.value as A;
      current = next(current.value);
    } else throw new MismatchError(expects.name, current);
  }
}

/**
 * The effect of putting work off until {@link force} is called.
 *
 * @example
 * force(traverse(arrays, lazily, [1, 2], (n) => lazily.of(n * 2))); // => [2, 4]
 */
export const lazily: Monad<LazyEffect> = /* @__PURE__ */ defineMonad<LazyEffect>({
  of: done,
  flatMap: chain,
  loop: /* @__PURE__ */ loopByFlatMap<Lazy<unknown>>(done, chain),
  expects,
});
