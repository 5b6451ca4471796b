import { checkEffect } from "../checks/check-instance.js";
import type { Applicative, Callback } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import type { Effect, ValueOf, Wrapped, Yielding } from "../classes/effect.js";
import type { Supply } from "../classes/supply.js";
import { defineEffect } from "../define/define-effect.js";
import { trimmed, VoidResults } from "../engine/discard.js";
import { acceptingWithPaths } from "../engine/located-supply.js";
import { observeAll } from "../engine/observe-promises.js";
import { rebuildingOnce, rebuildsOnce } from "../engine/rebuilding-once.js";
import { itself } from "../engine/run-callbacks.js";

/** The types of {@link layer}. */
export interface LayerEffect<F extends Effect, G extends Effect> extends Effect {
  Accepts: Yielding<F, Yielding<G, this["Item"]>>;
  Context: F["Context"];
  Value: ValueOf<G, ValueOf<F, this["Source"]>>;
  Wrapped: Wrapped<F, this["Source"], Wrapped<G, ValueOf<F, this["Source"]>, this["Item"]>>;
}

/**
 * One effect inside another. The whole outer effect runs first, so an inner failure stops no callback.
 *
 * @example
 * const check = async (n: number) => (n > 0 ? ok(n) : err("low"));
 * await traverse(
 *   records,
 *   layer(concurrently(), allErrors),
 *   { a: 1, b: 0 },
 *   check,
 * );
 * // => { ok: false, issues: [{ path: ["b"], error: "low" }] }
 */
export function layer<F extends Effect, G extends Effect>(
  outer: Applicative<F>,
  inner: Applicative<G>,
): Applicative<LayerEffect<F, G>>;
export function layer(outer: Applicative, inner: Applicative): Applicative {
  const { guard, halts, expects } = checkEffect(outer);
  // An async inner effect would start work at each result, so it is given them all at once.
  const oneByOne = !checkEffect(inner).guard;

  const collect = (contents: Contents, f: Callback): unknown => {
    const rebuild = (elements: unknown[]): unknown => {
      if (inner.guard) observeAll(elements);
      return inner.collect({ ...contents, elements }, itself);
    };
    const keep = contents.keep && oneByOne ? (result: unknown) => trimmed(inner, contents, result) : undefined;
    return outer.collect({ ...contents, rebuild, keep }, f);
  };

  const consume = (supply: Supply): unknown => {
    const results = new VoidResults(inner);
    const collected = acceptingWithPaths(supply, (index, result, path) => results.add(index, result, path));
    return outer.gather?.(collected, () => results.finish());
  };

  if (rebuildsOnce(outer) && rebuildsOnce(inner)) rebuildingOnce(collect);
  return defineEffect({ collect, guard, halts, expects, ...(outer.gather && oneByOne && { consume }) });
}
