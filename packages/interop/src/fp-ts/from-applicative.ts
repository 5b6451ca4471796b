import { type Applicative, defineApplicative, type Effect, type EffectDefinition } from "@wend/core";
import { requireMembers } from "@wend/core/internal";
import type { Inside, Instance, Replaced, Widest } from "./kinds.js";

/** An fp-ts Applicative, with any number of type parameters. */
export interface FpApplicative extends Instance {
  of(value: never): unknown;
  map(result: never, f: never): unknown;
  ap(f: never, result: never): unknown;
}

/** The types of {@link fromApplicative}. */
export interface FpEffect<I extends Instance> extends Effect {
  Accepts: Widest<I, this["Item"]>;
  Context: undefined;
  Value: Inside<I, this["Source"]>;
  Wrapped: Replaced<I, this["Source"], this["Item"]>;
}

/**
 * An fp-ts Applicative as an effect. An instance cannot say which results are failures, so every callback runs unless
 * `halts` says so. With `halts`, the effect also suits `concurrentlyUntil`.
 *
 * @example
 * import { fromApplicative } from "@wend/interop/fp-ts";
 * import * as O from "fp-ts/lib/Option.js";
 * const present = fromApplicative(O.Applicative, { halts: O.isNone });
 * traverse(records, present, { a: 1 }, (n) => O.some(-n)); // => O.some({ a: -1 })
 */
export function fromApplicative<I extends FpApplicative>(
  instance: I,
  options?: NoInfer<Pick<EffectDefinition<FpEffect<I>>, "halts" | "expects">>,
): Applicative<FpEffect<I>>;
export function fromApplicative(instance: object, options?: object): unknown {
  requireMembers(instance, "of", "map", "ap");
  const { of, map, ap } = instance as Record<"of" | "map" | "ap", (...all: unknown[]) => unknown>;
  return defineApplicative<Effect>({
    ...options,
    of: (value) => of(value),
    // Some instances pass an index too.
    map: (result, f) => map(result, (value: unknown) => f(value)),
    map2: (first, second, f) =>
      ap(
        map(first, (a: unknown) => (b: unknown) => f(a, b)),
        second,
      ),
  });
}
