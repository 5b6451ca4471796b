import { checkEffect } from "../checks/check-instance.js";
import type { Applicative } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import type { Effect, ValueOf, Wrapped, Yielding } from "../classes/effect.js";
import { defineEffect } from "../define/define-effect.js";
import { observeElements } from "../engine/observe-promises.js";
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
 * await traverse(records, layer(concurrently(), allErrors), { a: 1, b: 0 }, check);
 * // => { ok: false, issues: [{ path: ["b"], error: "low" }] }
 */
export function layer<F extends Effect, G extends Effect>(
  outer: Applicative<F>,
  inner: Applicative<G>,
): Applicative<LayerEffect<F, G>>;
export function layer(outer: Applicative, inner: Applicative): Applicative {
  const { guard, halts, expects } = checkEffect(outer);
  checkEffect(inner);
  const collectInner = (contents: Contents): unknown =>
    inner.collect(inner.guard ? observeElements(contents) : contents, itself);
  return defineEffect({
    collect: (contents, f) =>
      outer.collect({ ...contents, rebuild: (elements) => collectInner({ ...contents, elements }) }, f),
    guard,
    halts,
    expects,
  });
}
