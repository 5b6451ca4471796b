import { itself, type Monad } from "./applicative.js";
import { defineFailFast } from "./define-fail-fast.js";
import type { Effect } from "./effect.js";
import { mapContents } from "./run-callbacks.js";

/** The types of {@link identity}. */
export interface IdentityEffect extends Effect {
  Accepts: this["Item"];
  Context: undefined;
  Value: this["Source"];
  Wrapped: this["Item"];
}

/**
 * No effect at all: traversing with it is mapping.
 *
 * @example
 * traverse(arrays, identity, [1, 2], (n) => n + 1); // => [2, 3]
 */
export const identity: Monad<IdentityEffect> = /* @__PURE__ */ defineFailFast<IdentityEffect>({
  collect: mapContents,
  of: itself,
  unwrap: itself,
  halts: () => false,
});
